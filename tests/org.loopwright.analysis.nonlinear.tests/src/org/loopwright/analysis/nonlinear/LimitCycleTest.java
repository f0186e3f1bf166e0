package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loopwright.analysis.nonlinear.Runs.equations;
import static org.loopwright.analysis.nonlinear.Runs.list;
import static org.loopwright.analysis.nonlinear.Runs.loop;
import static org.loopwright.analysis.nonlinear.Runs.number;
import static org.loopwright.analysis.nonlinear.Runs.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.ModelFiles;

class LimitCycleTest {
    private static final String THIRD_ORDER = "1/(s*(s+1)*(s+2))";

    private static List<Json> cycles(String element, String plant) {
        return list(run("limit-cycles", loop(element, plant)), "cycles");
    }

    private static List<Object> stabilities(String element, String plant) {
        return cycles(element, plant).stream().map(cycle -> cycle.get("stable")).toList();
    }

    @Test
    void idealRelay() {
        Json cycle = cycles("relay(1)", THIRD_ORDER).get(0);
        assertEquals(2 / (3 * Math.PI), number(cycle, "amplitude"), 1e-12);
        assertEquals(Math.sqrt(2), number(cycle, "frequency"), 1e-12);
        assertEquals(true, cycle.get("stable"));
    }

    @Test
    void theResultSaysThatItIsAnEstimateAndWhereItLooked() {
        Assurance assurance =
                run("limit-cycles", loop("relay(1, 0, 0.1)", THIRD_ORDER)).assurance();
        assertEquals(Certainty.APPROXIMATED, assurance.certainty());
        assertTrue(assurance.caveats().toString().contains("rad/s"), assurance.toString());
    }

    @Test
    void anUnstableModeElsewhereMakesASampledCycleUnstable() {
        String loop = "sample 0.1; U = relay(1, 0, 0.1)*(R - V); V = (0.01/((z-1)*(z-0.9)))*U; Y = V/";
        assertEquals(
                true,
                list(run("limit-cycles", equations(loop + "(z-0.5)")), "cycles")
                        .get(0)
                        .get("stable"));
        assertEquals(
                false,
                list(run("limit-cycles", equations(loop + "(z-2)")), "cycles")
                        .get(0)
                        .get("stable"));
    }

    @Test
    void numberAndStabilityOfCycles() {
        assertEquals(List.of(), stabilities("saturation(1)", "5*" + THIRD_ORDER));
        assertEquals(List.of(true), stabilities("saturation(1)", "12*" + THIRD_ORDER));
        assertEquals(List.of(false), stabilities("deadzone(1)", "12*" + THIRD_ORDER));
        assertEquals(List.of(false, true), stabilities("relay(1, 0.05)", THIRD_ORDER));
        assertEquals(List.of(), stabilities("relay(1, 0.2)", THIRD_ORDER));
        assertEquals(
                List.of(false, true),
                stabilities("backlash(1)", "1.5/(s*(s+1)^2)").stream()
                        .sorted(Comparator.comparing(Object::toString))
                        .toList());
        assertEquals(List.of(), stabilities("relay(1)", "1/s^2"));
    }

    @Test
    void conditionallyStableLoopHasAnUnstableCycleRoundItsRest() {
        assertEquals(List.of(false), stabilities("saturation(1)", "10*(s+1)^2/s^3"));
    }

    @Test
    void delayGivesManyCyclesOfWhichTheFirstIsStable() {
        List<Json> cycles = cycles("relay(1)", "exp(-s)/s");
        assertEquals(Math.PI / 2, number(cycles.get(0), "frequency"), 1e-10);
        assertEquals(8 / (Math.PI * Math.PI), number(cycles.get(0), "amplitude"), 1e-10);
        assertEquals(
                1,
                cycles.stream()
                        .filter(cycle -> cycle.get("stable").equals(true))
                        .count());
    }

    /** Here -1/N is the line Im = -πH/4M, so ω³ + ω = 4M/(πH). */
    @Test
    void hysteresis() {
        List<Json> cycles = cycles("relay(1, 0, 0.1)", "1/(s*(s+1))");
        double w = number(cycles.get(0), "frequency");
        assertEquals(1, cycles.size());
        assertEquals(40 / Math.PI, w * w * w + w, 1e-8);
        assertEquals(4 / (Math.PI * w * Math.hypot(1, w)), number(cycles.get(0), "amplitude"), 1e-8);
        assertEquals(true, cycles.get(0).get("stable"));
    }

    @Test
    void simulationOscillatesNearThePrediction() {
        Random random = new Random(9);
        for (String element :
                List.of("relay(2)", "relay(1, 0, 0.3)", "saturation(0.5)", "relay(2, 0.1)", "relay(2, 0.2, 0.1)")) {
            Study study = loop(element, (30 + random.nextInt(20)) + "/(s*(s+1)*(s+" + (2 + random.nextInt(2)) + "))");
            Json predicted = list(run("limit-cycles", study), "cycles").stream()
                    .filter(cycle -> cycle.get("stable").equals(true))
                    .findFirst()
                    .orElseThrow();
            Json simulated = (Json) run("simulate", study, "until", "80").json().get("oscillation");
            assertEquals(1, number(simulated, "frequency") / number(predicted, "frequency"), 0.05, element);
            assertEquals(1, number(simulated, "amplitude") / number(predicted, "amplitude"), 0.08, element);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "relay(1)|1/(z-0.5)",
                "saturation(1)|3/(z-0.2)",
                "relay(2, 0.1)|1/(z+0.5)",
                "relay(1, 0, 0.2)|1/(z+0.3)",
                "friction(1, 0.4)|1/(z-0.3)"
            })
    void cycleOfTwoSamplesIsThatOfTheSimulation(String element, String plant) {
        Study study = equations("sample 0.5; E = R - Y; U = " + element + "*E; Y = (" + plant + ")*U");
        List<Json> stable = list(run("limit-cycles", study), "cycles").stream()
                .filter(cycle ->
                        cycle.get("stable").equals(true) && Math.abs(number(cycle, "frequency") - 2 * Math.PI) < 1e-9)
                .toList();
        List<Json> points =
                list(run("simulate", study, "input", "1 - u(t - 0.75)", "until", "101", "at", "100,100.5"), "points");
        assertEquals(1, stable.size());
        assertEquals(Math.abs(number(points.get(0), "value")), number(stable.get(0), "amplitude"), 1e-9);
        assertEquals(-number(points.get(0), "value"), number(points.get(1), "value"), 1e-9);
    }

    /** With G(-1) = -2, the balance A = 2 f(A) holds at A = 2 for both, and the slope 1 leaves a pole at -2.5. */
    @ParameterizedTest
    @ValueSource(strings = {"deadzone(1)", "backlash(2)"})
    void cycleOfTwoSamplesRepelsWhereTheSlopeIsTooSteep(String element) {
        List<Json> cycles = list(
                run("limit-cycles", equations("sample 1; U = " + element + "*(R - Y); Y = (3/(z-0.5))*U")), "cycles");
        Json last = cycles.get(cycles.size() - 1);
        assertEquals(2, number(last, "amplitude"), 1e-12);
        assertEquals(false, last.get("stable"));
    }

    @Test
    void relayExampleOscillatesNearThePrediction() {
        Study study = Study.of(ModelFiles.open(
                        Path.of(System.getProperty("loopwright.root"), "examples/control-loops/relay-oscillator.loop"))
                .document());
        Json simulated = (Json) run("simulate", study).json().get("oscillation");
        assertEquals(
                4 / Math.PI, number(list(run("limit-cycles", study), "cycles").get(0), "amplitude"), 1e-10);
        assertEquals(4 / Math.PI, number(simulated, "amplitude"), 0.07);
        assertEquals(Math.sqrt(2), number(simulated, "frequency"), 0.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = R/s|no nonlinear element", "U = relay(1)*R; Y = U/s|feedback loop",
                        "U = saturation(0,1)*(R-Y); Y = U/s|not symmetric",
                "U = relay(1)*(R-Y); V = backlash(1)*U; Y = V/s|Simulate",
                        "U = relay(-1)*(R-Y); Y = U/s|level M above 0", "U = relay(M)*(R-Y); Y = U/s|M",
                "U = (relay(1)+1)*(R-Y); Y = U/s|block of its own"
            })
    void refusalGivesItsReason(String equations, String words) {
        String message = assertThrows(InputException.class, () -> run("limit-cycles", equations(equations)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void documentThatALinearAnalysisOffersKeepsTheElement() {
        assertEquals(List.of(List.of("saturation(1)")), elementsInOffers(loop("saturation(1)", "exp(-s)/s")));
        assertEquals(List.of(), elementsInOffers(equations("block G = saturation(1)*exp(-s)/s; Y = G*(R - Y)")));
    }

    private static List<List<String>> elementsInOffers(Study study) {
        return run("pade", study).parts().stream()
                .filter(Offer.class::isInstance)
                .map(offer -> Linearisation.of(
                                Study.of(((Offer) offer).document().get()))
                        .elements())
                .toList();
    }

    @Test
    void linearAnalysisSaysWhatItMadeOfTheElement() {
        Result result = run("margins", loop("saturation(1)", THIRD_ORDER));
        assertEquals(6, number(list(result, "gainMargins").get(0), "factor"), 1e-10);
        assertEquals(Certainty.LINEARISED, result.assurance().certainty());
        assertTrue(result.assurance().caveats().get(0).contains("saturation(1) is nonlinear"));
    }

    @Test
    void aLoopThatOscillatesThroughItsRelayIsNotPlainlyCalledStable() {
        Verdict verdict = (Verdict)
                run("stability", loop("relay(1)", THIRD_ORDER)).parts().get(0);
        assertEquals("Stable if linear", verdict.label());
        assertEquals(Verdict.Tone.UNKNOWN, verdict.tone());
    }
}
