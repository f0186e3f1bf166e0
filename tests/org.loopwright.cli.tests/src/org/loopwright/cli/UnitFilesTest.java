package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitFilesTest {
    private static final String LOOP = "input R\noutput Y\nY = 1/(m*s + C)*R\n";

    @Test
    void unitsAndDescriptionsSurviveBothFormats(@TempDir Path folder) throws IOException {
        List<String> lines = List.of(
                "param C = 47 µF in 0.00001 .. 0.0001 \"Output capacitor #2, 5%; x = y\"",
                "param T = 3 min",
                "param k = 2 [kN/m]",
                "param l = 2 [m]",
                "param a = 30 deg",
                "param w = 2*T [s]",
                "param m \"Mass\"");
        Path loop = converted(LOOP + String.join("\n", lines), folder);
        assertTrue(Files.readString(loop).contains("urn:loopwright:model:2"));
        Path back = folder.resolve("back.eqs");
        Run run = Run.of("convert", loop, back);
        run.text();
        assertEquals("", run.err());
        assertEquals(
                lines,
                Files.readAllLines(back).stream()
                        .filter(line -> line.startsWith("param"))
                        .toList());
    }

    @Test
    void aPrefixAloneKeepsTheFirstFormatAndIsReadThereToo(@TempDir Path folder) throws IOException {
        Path loop = converted(LOOP + "param C = 4.7k", folder);
        String text = Files.readString(loop);
        assertTrue(text.contains("urn:loopwright:model:1") && text.contains("value=\"4700\""), text);
        Files.writeString(loop, text.replace("4700", "10 mF"));
        assertTrue(Run.of("tf", loop, "--values").text().contains("0.01"));
        Files.writeString(loop, text.replace("4700", "10m"));
        assertTrue(Run.of("tf", loop, "--values").text().contains("10m"));
    }

    private static Path converted(String equations, Path folder) throws IOException {
        Path loop = folder.resolve("model.loop");
        Run.of("convert", Files.writeString(folder.resolve("model.eqs"), equations), loop)
                .text();
        return loop;
    }
}
