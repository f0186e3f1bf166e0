package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** An output that no sampler drives has the results that it would have if the sampled part were not there. */
class ContinuousPartTest {
    private static final String ALONE = "input R; output Yc; block P = 4/(s(s+2)); Yc = P*(R - Yc);";

    /** The digital loop has its pole at 1 − 30 T = −2. */
    private static final String BESIDE =
            ALONE + " output Yd; sample 0.1; block H = 30*zoh(); block Q = 1/s; U = H*(R - Yd); Yd = Q*U;";

    private static final String SIMULINK = """
            Model {
              Name "compare"
              System {
                Block {; BlockType Inport; Name "r"; }
                Block {; BlockType Sum; Name "Sc"; Inputs "+-"; }
                Block {; BlockType Integrator; Name "Pc"; }
                Block {; BlockType Outport; Name "yc"; }
                Block {; BlockType Sum; Name "Sd"; Inputs "+-"; }
                Block {; BlockType ZeroOrderHold; Name "Hold"; SampleTime "0.1"; }
                Block {; BlockType Integrator; Name "Pd"; }
                Block {; BlockType Outport; Name "yd"; Port "2"; }
                Line {; SrcBlock "r"; SrcPort 1; Branch {; DstBlock "Sc"; DstPort 1; }; Branch {; DstBlock "Sd"; DstPort 1; }; }
                Line {; SrcBlock "Sc"; SrcPort 1; DstBlock "Pc"; DstPort 1; }
                Line {; SrcBlock "Pc"; SrcPort 1; Branch {; DstBlock "yc"; DstPort 1; }; Branch {; DstBlock "Sc"; DstPort 2; }; }
                Line {; SrcBlock "Sd"; SrcPort 1; DstBlock "Hold"; DstPort 1; }
                Line {; SrcBlock "Hold"; SrcPort 1; DstBlock "Pd"; DstPort 1; }
                Line {; SrcBlock "Pd"; SrcPort 1; Branch {; DstBlock "yd"; DstPort 1; }; Branch {; DstBlock "Sd"; DstPort 2; }; }
              }
            }
            """.replace(";", "\n");

    private static void assertTransfer(String expected, JsonArray transfers, int index) {
        JsonObject transfer = transfers.get(index).getAsJsonObject();
        assertEquals(
                RationalFunction.parse(expected),
                RationalFunction.parse(transfer.get("numerator").getAsString())
                        .divide(RationalFunction.parse(
                                transfer.get("denominator").getAsString())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tf", "mason", "margins", "bode", "stability", "response", "error", "state-space"})
    void theAnswerIsThatOfTheContinuousLoopAlone(String command) {
        JsonObject beside =
                Run.withInput(BESIDE, command, "-", "--to", "Yc", "--json").json();
        String sentence = beside.remove("sampling").getAsString();
        assertTrue(sentence.contains("upstream of Yc") && sentence.contains("H") && sentence.contains("Q"), sentence);
        assertEquals(Run.withInput(ALONE, command, "-", "--to", "Yc", "--json").json(), beside);
    }

    @Test
    void theSampledPartStaysInTheDocumentAndIsNeverTakenAsZero() {
        Document document = SampledLoops.read(BESIDE, Diagram.Kind.BLOCKS);
        Study study = Study.of(document);
        assertEquals(document, study.document());
        assertTrue(study.numeric().poleCount().isStable());
        assertThrows(InputException.class, () -> study.numeric().transfer("R", "Yd"));
        for (Study sampled : List.of(study.between("", "Yd"), study.brokenAt("U"), study.whole())) {
            assertEquals("z", sampled.variable());
            assertFalse(sampled.numeric().poleCount().isStable());
        }
    }

    @Test
    void anImportedComparisonGivesEachOutputInItsOwnVariable(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("compare.mdl"), SIMULINK);
        JsonArray both = Run.of("tf", model, "--json").json().getAsJsonArray("transfers");
        assertTransfer("1/(s+1)", both, 0);
        assertTransfer("0.1/(z-0.9)", both, 1);
        JsonObject margin = Run.of("margins", model, "--to", "yc", "--json")
                .json()
                .getAsJsonArray("phaseMargins")
                .get(0)
                .getAsJsonObject();
        assertEquals(90, margin.get("degrees").getAsDouble(), 1e-9);
        assertTrue(
                Run.of("tf", model, "--to", "yc", "--format", "matlab").text().contains("tf('s')"));
        Run.of("tf", model, "--format", "matlab").assertRefused(1, "--to yc", "--to yd");
    }

    @Test
    void aPairWithNoPulseTransferFunctionIsListedBesideTheOthers() {
        String model = "input R; input D; output Y; sample 0.1; U = zoh()*(R - Y); Y = (1/s)*(U + D)";
        JsonObject json = Run.withInput(model, "tf", "-", "--json").json();
        assertTransfer("0.1/(z-0.9)", json.getAsJsonArray("transfers"), 0);
        assertEquals(
                "D",
                json.getAsJsonArray("withoutTransfer")
                        .get(0)
                        .getAsJsonObject()
                        .get("from")
                        .getAsString());
        assertTrue(Run.withInput(model, "tf", "-").text().contains("no pulse transfer function from D to Y"));
        Run.withInput(model, "tf", "-", "--from", "D").assertRefused(1, "pulse transfer function");
    }

    @Test
    void openingTheDigitalControllerLeavesTheInnerLoopInS() {
        String model = "input R; output Y; sample 0.1; U = (z/(z-1))*(R - Y); W = (3/s)*(U - W); Y = (1/s)*W";
        assertTransfer(
                "3/(s(s+3))",
                Run.withInput(model, "tf", "-", "--open", "U", "--from", "U", "--json")
                        .json()
                        .getAsJsonArray("transfers"),
                0);
        JsonObject margin = Run.withInput(model, "margins", "-", "--open", "U", "--json")
                .json()
                .getAsJsonArray("phaseMargins")
                .get(0)
                .getAsJsonObject();
        assertEquals(3, margin.get("frequency").getAsDouble(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"U = zoh()*(R - Y); Y = (DELAY/(s+1))*(U - Y)", "Y = (DELAY/(s+1)*zoh())*(R - Y)"})
    void padeReplacesTheDelaysOfASampledLoop(String loop) {
        String model = "input R; output Y; sample 0.1; " + loop;
        String replaced = Run.withInput(model.replace("DELAY", "exp(-0.2*s)"), "pade", "-", "--order", "1", "--json")
                .json()
                .get("expression")
                .getAsString();
        Document typed = SampledLoops.read(model.replace("DELAY", "(10-s)/(10+s)"), Diagram.Kind.BLOCKS);
        assertEquals(
                SampledLoops.at(Study.of(typed).numeric().transfer()),
                SampledLoops.at(RationalFunction.parse(replaced)),
                1e-9);
    }

    @Test
    void theReportNamesWhatIsLeftOut(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.html");
        Run.withInput(BESIDE, "report", "-", report, "--sections", "summary").text();
        assertTrue(Files.readString(report).contains("No sampler lies upstream of Yc"));
    }
}
