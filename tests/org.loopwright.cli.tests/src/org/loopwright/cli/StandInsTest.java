package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What tf, mason, reduce and report say where a gain stands in for something else, or where none can. */
class StandInsTest {
    private static final String MIXED = "input R; output Y; block G = 1/(s+1); block C = z/(z-1); Y = G*C*(R - Y)";
    private static final List<String> COMMANDS = List.of("tf", "mason", "reduce");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                MIXED,
                "input R; output Y; block G = 1/(s+1); block C = z/(z-1); Y = (G*C)*(R - Y); sample 0.1",
                "input R; output Y; Y = 1/(s+1)*z/(z-1)*R",
                "input R; output Y; Y = z^-1/s*R",
                "input R; output Y; param D = 1/z; Y = D/s*R",
                "input R; output Y; sample 1; param K = 0; Y = K/s*R",
                "input R; output Y; block D = 1/z; block C = 2*D; Y = C*pid(1, 2)*R"
            })
    void blocksInSAndInZAreRefused(String model) {
        for (String command : COMMANDS) {
            for (String format : ReductionOptions.formats()) {
                refusesMixed(Run.withInput(model, command, "-", "--format", format));
            }
            for (String flag : List.of("--names", "--values", "--json")) {
                refusesMixed(Run.withInput(model, command, "-", flag));
            }
        }
        refusesMixed(Run.withInput(model, "report", "-", folder.resolve("r.html")));
        assertFalse(Files.exists(folder.resolve("r.html")));
    }

    private static void refusesMixed(Run run) {
        run.assertRefused(1, "in s and in z");
        assertFalse(run.err().contains("--set"), run.err());
    }

    @Test
    void withASampleTimeTheyAreASampledLoop() {
        String model = "input R; output Y; block G = 1/(s+1); block C = z/(z-1); Y = G*C*(R - Y); sample 0.1";
        assertEquals(
                "Y/R = (1 - exp(-0.1))z/(z^2 - 2 exp(-0.1) z + exp(-0.1))",
                Run.withInput(model, "tf", "-").text().lines().findFirst().orElseThrow());
    }

    @Test
    void aZeroMayBeCalledZ() {
        assertEquals(
                "Y/R = (s + z)/(s + p)\n",
                Run.of("tf", "--system", "(s+z)/(s+p)").text());
        Run.of("tf", "--system", "(s/z+1)/(s/p+1)").text();
    }

    @Test
    void aScriptInZNeedsASampleTime() {
        Run.of("tf", "--system", "1/(z-0.5)").text();
        Run.of("tf", "--system", "1/(z-0.5)", "--format", "matlab").assertRefused(1, "--sample");
    }

    @Test
    void everyResultSaysHowSureItIs() {
        for (String command : COMMANDS) {
            JsonObject exact = Run.of(command, "--loop", "1/s", "--json").json();
            assertEquals("exact", exact.get("certainty").getAsString());
            assertEquals("[]", exact.get("caveats").toString());
            JsonObject linear =
                    Run.of(command, "--loop", "relay(1)/s", "--json").json();
            assertEquals("linearised", linear.get("certainty").getAsString());
            assertTrue(linear.get("caveats").toString().contains("relay(1)"));
            assertTrue(Run.of(command, "--loop", "relay(1)/s").text().contains("Certainty: linearised.\n  relay(1)"));
        }
        assertTrue(Run.of("tf", "--loop", "relay(1)/s", "--format", "python")
                .text()
                .contains("# relay(1) is nonlinear"));
    }

    @Test
    void anImportedBlockIsACaveatAndGetsNoNumber() throws IOException {
        Path file = withPlaceholder("Lookup");
        assertEquals(
                "approximated",
                Run.of("tf", file, "--json").json().get("certainty").getAsString());
        assertEquals(
                "approximated",
                Run.of("margins", file, "--set", "D=2", "--json")
                        .json()
                        .get("certainty")
                        .getAsString());
        Run margins = Run.of("margins", file);
        margins.assertRefused(1, "Lookup");
        assertFalse(margins.err().contains("--set"), margins.err());
    }

    @Test
    void noGainStandsForAnImportedSampledBlock() throws IOException {
        Path file = withPlaceholder("1/z, T = 0.1");
        Run.of("tf", file, "--format", "matlab").assertRefused(1, "It is sampled");
        Run.of("margins", file, "--set", "D=1").assertRefused(1, "It is sampled");
        Run.of("stability", file).assertRefused(1, "only one sample rate");
        Run margins = Run.of("margins", file);
        margins.assertRefused(1, "It is sampled");
        assertFalse(margins.err().contains("--set"), margins.err());
    }

    private Path withPlaceholder(String type) throws IOException {
        Path file = folder.resolve("m.loop");
        Run.withInput("input R; output Y; block D; block G = 1/(s+1); Y = G*D*(R - Y)", "convert", "-", file)
                .text();
        return Files.writeString(
                file, Files.readString(file).replace("name=\"D\"", "name=\"D\" foreignType=\"" + type + "\""));
    }

    @Test
    void anOpenedLoopIsNamedOrRefused() throws IOException {
        Path model = Files.writeString(folder.resolve("m.eqs"), "input R; output Y; F = 2*Y; Y = 1/(s+1)*(R - F)");
        for (String command : List.of("tf", "mason")) {
            assertTrue(Run.of(command, model, "--open", "F")
                    .text()
                    .contains("= 1/(s + 1)\n\nThe diagram is opened at F."));
            assertEquals(
                    "[\"F\"]",
                    Run.of(command, model, "--open", "F", "--json")
                            .json()
                            .get("opened")
                            .toString());
        }
        assertTrue(Run.of("tf", model, "--open", "F", "--format", "matlab")
                .text()
                .contains("% The diagram is opened at F."));
        Run.of("reduce", model, "--open", "F").assertRefused(2, "--open");
        Run.of("convert", model, folder.resolve("m.loop"), "--open", "F").assertRefused(2, "--open");
        Run.of("report", model, folder.resolve("r.tex"), "--open", "F").text();
        String report = Files.readString(folder.resolve("r.tex"));
        assertTrue(report.contains("opened at F") && report.contains("are left out"));
        assertFalse(report.contains("Forward paths"));
    }
}
