package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HertzTest {
    private static final Pattern FREQUENCY = Pattern.compile("([\\d.]+(?:e-?\\d+)?) ([kM]?)(?:Hz|rad/s)");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "margins --loop 2e8/(s*(s+1000)*(0.001*s+1)*1000)",
                "margins --loop 5*exp(-0.1*s)/(s+1)",
                "bode --loop 4/(s*(s+1)) --asymptotes",
                "nichols --loop 4/(s*(s+1))",
                "nyquist --loop 4/(s*(s+1)^2)",
                "sensitivity --loop 4/(s*(s+1))",
                "stability --loop K/(s*(s+1)*(s+2)) --set K=1 --range K",
                "locus --loop 1/(s*(s+1)*(s+2))",
                "response --loop 4/(s*(s+1))",
                "limit-cycles --loop relay(1)/(s*(s+1)*(s+2))",
                "design lead --loop 4/(s*(s+2)) --phase-margin 50 --kv 20",
                "design pid --loop 1/(s*(s+1)*(s+2))",
                "design gain --loop 1/(s*(s+1)*(s+2)) --damping 0.5"
            })
    void everyFrequencyIsInHertzAndTheJsonStays(String call) {
        String radians = run(call).text();
        String hertz = run(call + " --hz").text();
        assertFalse(hertz.contains("rad/s"), hertz);
        List<Double> before = frequencies(radians);
        List<Double> after = frequencies(hertz);
        assertEquals(before.size(), after.size(), hertz);
        for (int i = 0; i < before.size(); i++) {
            assertEquals(before.get(i), 2 * Math.PI * after.get(i), 0.06 * before.get(i), hertz);
        }
        assertEquals(run(call + " --json").json(), run(call + " --json --hz").json());
    }

    @Test
    void aFrequencyIsRoundedOnlyOnce() {
        assertTrue(run("margins --loop 40000*pi/s --hz").text().contains("90° at 20 kHz"));
    }

    @Test
    void aBareFrequencyStaysInRadiansAndWarns() {
        Run bare = run("bode --system 1000/s --hz --at 50000");
        assertTrue(bare.text().matches("(?s).*Frequency \\(Hz\\).*7957\\.7 .*"), bare.out());
        assertTrue(bare.err().contains("For hertz, write 50000Hz."), bare.err());
        assertTrue(run("bode --system 1000/s --hz --at 50000 --json").err().contains("rad/s"));
        assertEquals("", run("bode --system 1000/s --hz --at 50kHz").err());
        assertEquals("", run("bode --system 1000/s --at 50000").err());
    }

    @Test
    void theFrequencyAlongACurveIsInHertzToo(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("nichols.csv");
        Run.of("nichols", "--loop", "1/(s+1)", "--hz", "--csv", data).text();
        List<String> lines = Files.readAllLines(data);
        assertTrue(lines.get(0).endsWith("Frequency (Hz)"), lines.get(0));
        String[] cells = lines.get(lines.size() / 2).split(",");
        assertEquals(
                -Math.toDegrees(Math.atan(2 * Math.PI * Double.parseDouble(cells[3]))),
                Double.parseDouble(cells[1]),
                1e-9);
    }

    private static Run run(String call) {
        return Run.of((Object[]) call.split(" "));
    }

    private static List<Double> frequencies(String text) {
        return FREQUENCY
                .matcher(text)
                .results()
                .map(each -> Double.parseDouble(each.group(1)) * Math.pow(1000, " kM".indexOf(each.group(2))))
                .toList();
    }
}
