package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Diagram;

class CommandsTest {
    private static final String CROSSED =
            "input R\noutput Y\ne1 = R - Y\nx1 = G1*(e1 + H1*x3)\nx3 = G2*(x1 - H2*Y)\nY = G3*x3\n";

    @TempDir
    Path folder;

    private Path model(String equations) throws IOException {
        return Files.writeString(folder.resolve("my model.eqs"), equations);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | margin | margins",
                "2 | tf | Give a model file",
                "2 | tf m.eqs --loop 1 | only one",
                "2 | tf --loop 1 --fromat latex | --fromat",
                "2 | tf --loop 1 --format word | scilab",
                "2 | tf --loop 1 --names --values | only one",
                "2 | tf --loop K --set K | NAME=VALUE",
                "2 | bode --loop 1 --at fast | --at",
                "2 | bode --loop 1 --plot x.gif | .svg",
                "2 | convert m.eqs | the file to write",
                "2 | convert --loop 1 x.doc | .loop",
                "1 | tf missing.eqs | no such file",
                "1 | tf --system 1/(s+ | --system, column",
                "1 | tf --loop K --set k=1 | Its symbols are K",
                "1 | tf --loop K --to U | The signals are",
                "1 | tf --loop 1/z --sample 0 | greater than 0",
                "1 | margins --loop K/(s+a) --set a=1 | K has no value. Give it one, as in --set K=1",
                "1 | margins --loop 1/z | --sample",
                "1 | margins --system 1/s | write --loop",
                "1 | margins --loop 1/s --break R | --break",
                "1 | sensitivity --loop K/s --of X | no block or parameter X"
            })
    void aRefusalHasItsStatusAndNamesTheCause(int status, String call, String cause) {
        Run.of((Object[]) call.split(" ")).assertRefused(status, cause);
    }

    @Test
    void aFaultFoundAfterReadingStillNamesItsLine() throws IOException {
        Run.of("tf", model("input R\noutput Y\n\nY = 1/(s-s)*R")).assertRefused(1, "my model.eqs, line 4");
    }

    @Test
    void setPutsInOnlyItsOwnValues() {
        String equations = "input R; output Y; param K = 1, T = 2, a = 3; Y = K/(T*s+a)*R";
        assertEquals(
                "Y/R = 5/(T s + 4)\n",
                Run.withInput(equations, "tf", "-", "--set", "K=2,5*2,a=4").text());
    }

    @Test
    void everyConversionKeepsTheTransferFunction() throws IOException {
        Path file = model(CROSSED);
        String expected = Run.of("tf", file).text();
        int count = 0;
        for (String step : List.of("loop blocks", "loop sfg", "eqs sfg", "loop sfg", "LOOP blocks", "eqs blocks")) {
            Path next = folder.resolve(++count + "." + step.split(" ")[0]);
            assertEquals(
                    "",
                    Run.of("convert", file, next, "--as", step.split(" ")[1]).text());
            assertEquals(expected, Run.of("tf", next).text(), step);
            file = next;
        }
        assertTrue(
                ModelFiles.open(folder.resolve("1.loop")).document().diagram().isLaidOut());
        assertEquals(
                Diagram.Kind.GRAPH,
                ModelFiles.open(folder.resolve("2.loop")).document().diagram().kind());
    }

    @Test
    void eachSavedStepGivesTheOriginalTransferFunction() throws IOException {
        String expected = Run.of("tf", model(CROSSED)).text();
        Path steps = folder.resolve("new/steps");
        int count = Run.of("reduce", model(CROSSED), "--steps-to", steps, "--json")
                .json()
                .getAsJsonArray("steps")
                .size();
        assertTrue(count >= 3 && count <= 8, count + " steps");
        for (int step = 1; step <= count; step++) {
            assertEquals(
                    expected, Run.of("tf", steps.resolve("00" + step + ".loop")).text());
        }
    }

    @Test
    void anElementWithNoLabelIsPlacedByItsIdAndItsNeighbour() throws IOException {
        Path file = folder.resolve("open.loop");
        Run.of("convert", model("input R\noutput Y\nY = G*(R - Y)"), file);
        Files.writeString(file, Files.readString(file).replaceAll("<connections [^>]*target=\"j1\"[^>]*>", ""));
        Run.of("tf", file).assertRefused(1, "open.loop, id j1: No wire enters the summing junction before block G.");
    }

    @Test
    void aFailedConversionLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("old.loop"), "old");
        Run.of("convert", model("input R\nY = R*R"), old).assertRefused(1, "line 2");
        assertEquals("old", Files.readString(old));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        Object[] call = {
            "margins", model("INPUT R\nOUTPUT Y\nY = 2.5/(s(s+1)(s+2))*(R - Y)"), "--csv", folder.resolve("L.CSV")
        };
        String expected = Run.of(call).text() + Files.readString(folder.resolve("L.CSV"));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(expected, Run.of(call).text() + Files.readString(folder.resolve("L.CSV")));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anAnalysisFromAnotherPlugInIsACommand() throws IOException {
        Path plot = folder.resolve("delay.svg");
        assertEquals(
                0.25,
                Run.of("group-delay", "--system", "1/(s+2)", "--at", "2", "--plot", plot, "--json")
                        .json()
                        .get("delay")
                        .getAsDouble(),
                1e-15);
        assertEquals(
                "Group delay   3.5 s\n\nCertainty: numeric.\n",
                Run.of("group-delay", "--system", "exp(-3s)/(s+2)").text());
        assertTrue(Files.readString(plot).contains("<svg"));
        assertTrue(Run.of("--help").text().contains("group-delay"));
    }

    @Test
    void aPlotsDataCanBeInHertz() throws IOException {
        Path csv = folder.resolve("bode.csv");
        Run.of("bode", "--system", "1/(s+1)", "--csv", csv, "--hz").text();
        List<String> lines = Files.readAllLines(csv);
        assertEquals("Frequency (Hz),Magnitude (dB),Phase (°)", lines.get(0));
        assertEquals(0.1 / (2 * Math.PI), Double.parseDouble(lines.get(1).split(",")[0]), 1e-12);
    }

    @Test
    void theVersionIsTheBundles() {
        assertTrue(Run.of("--version").text().matches("Loopwright \\d+\\.\\d+\\.\\d+\n"));
    }

    @Test
    void theHelpNamesTheInstalledFormats() {
        String help = Run.of("tf", "--help").text().replaceAll("\\s+", " ");
        assertTrue(help.contains("One of text, latex, mathml, matlab, python, sympy, julia, scilab."), help);
    }
}
