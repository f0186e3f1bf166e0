package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be read in two ways is refused or draws a warning, and what cannot draws none. */
class TwoReadingsTest {
    private static Run tf(String lines) {
        return Run.withInput("input R\noutput Y\n" + lines.replace("; ", "\n"), "tf", "-", "--values", "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E = R - Y; Y = G*(2E+3R)                  | 2*10^3  | 2*E+3
            e = R - Y; Y = G*(2e-3R)                  | 2*10^-3 | 2*e-3
            E = R - Y; Y = 2.5E+3 (R - Y)             | 2.5*10^3 | 2.5*E+3
            param E = 4; Y = 1/(2E+3s)*R              | 2*10^3  | 2*E+3
            block e = 4; block G = 2e-3s; Y = G*R     | 2*10^-3 | 2*e-3
            """)
    void anExponentThatMayBeANameIsRefused(String lines, String first, String second) {
        tf(lines).assertRefused(1, "line ", first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param K = 5%; Y = K*R                     | per cent
            param K = 5 %; Y = K*R                    | per cent
            block Z = R1//R2; Y = Z*R                 | parallel
            param K = 1.05x10^1; Y = K*R              | 1.05*10^
            Y = 2X10³*R                               | 2*10^
            param K = 1.5D-03; Y = K*R                | 1.5e-03
            param K = 1.5 e-3; Y = K*R                | 1.5e-3
            Y = 1/(S+1)*R                             | write s
            sample 1; block G = 1/(Z-0.5); Y = G*R    | write z
            param K = 2; Y = k/(s+1)*R                | not as K
            param Kp = 2; block G = KP/s; Y = G*R     | not as Kp
            param Kd = 2; Y = (1 + Kd(s))*R           | Kd*s
            Y = 2*Pi*R                                | write pi
            E = R - Y; Y = 2E+3*R                     | 2*E+3
            param E = 2, K = 2E+3; Y = K*R            | 2*E+3
            """)
    void aDoubtIsToldOnStandardErrorAndInTheJson(String lines, String hint) {
        Run run = tf(lines);
        assertTrue(run.err().contains(hint), run.err());
        assertTrue(run.json().get("warnings").toString().contains(hint), run.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "e = R - Y; param T = 2e-3; block G = 1/(2e-3s + 1); Y = G*e",
                "e = R - Y; Y = 2e-3*e",
                "e = R - Y; Y = 1e-3*R",
                "e = R - Y; Y = e/(2e-3s + 1)",
                "E = R - Y; Y = 2e+3R",
                "param E = 2E+11; Y = E*R",
                "param K = 5 % the gain; Y = K*R",
                "param K = 5 % --- gain ---; Y = K*R // done",
                "param S = 2, k = 1, K = 3; Y = k*K/(s+S)*R",
                "block C = 1/(c*s + 1); Y = r*C*R"
            })
    void oneReadingDrawsNoWarning(String lines) {
        Run run = tf(lines);
        assertEquals("", run.err());
        assertFalse(run.json().has("warnings"));
    }

    @Test
    void optionsAreCheckedLikeFiles() {
        assertTrue(Run.of("tf", "--loop", "K/s", "--set", "K=1.05x10^1").err().contains("--set K, column 5"));
        assertTrue(Run.of("tf", "--loop", "K/s", "--set", "K=1,K=2").err().contains("both 1 and 2"));
        Run.of("tf", "--loop", "1/(2E+3s)", "--set", "E=1").assertRefused(1, "two readings");
        Run.of("tf", "--loop", "K/s", "--set", "K=5%").assertRefused(1, "0.05");
    }

    @Test
    void aSavedDiagramIsCheckedToo(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("m.loop");
        Run.of("convert", "--loop", "k/(2E+3s)", "--set", "k=1", file).text();
        String saved = Files.readString(file);
        Files.writeString(file, saved.replace("name=\"k\"", "name=\"E\""));
        Run.of("tf", file).assertRefused(1, "Block G", "2*E+3");
        Files.writeString(file, saved.replace("name=\"k\"", "name=\"K\""));
        assertTrue(
                Run.of("tf", file, "--json").json().get("warnings").toString().contains("not as K"));
    }

    @Test
    void whatIsSavedAsEquationsHasOneReading(@TempDir Path folder) {
        Path file = folder.resolve("m.eqs");
        String model = "input R; output Y; e = R - Y; Y = (2e-30)*R + e";
        Run.withInput(model, "convert", "-", file).text();
        Run again = Run.of("tf", file);
        assertEquals(Run.withInput(model, "tf", "-").text(), again.text());
        assertEquals("", again.err());
    }
}
