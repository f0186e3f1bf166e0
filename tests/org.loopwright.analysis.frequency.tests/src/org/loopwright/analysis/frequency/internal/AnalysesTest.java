package org.loopwright.analysis.frequency.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;

class AnalysesTest {
    @Test
    void aGainThatOnlyTouchesOneIsACrossover() {
        for (String loop : List.of("2*s/(s+1)^2", "2*s/(s+1)^2*exp(-2*pi*s)")) {
            assertEquals(
                    List.of(new PhaseMargin(1, 180)),
                    Margins.of(Loops.response(loop, 0)).phase(),
                    loop);
        }
    }

    @Test
    void aPoleOnTheAxisIsNoGainMargin() {
        assertEquals(
                List.of(), Margins.of(Loops.response("1/((s^2+4)*(s+1))", 0)).gain());
        assertTrue(Margins.of(Loops.response("exp(-0.1*s)/((s^2+4)*(s+1))", 0))
                        .gain()
                        .get(0)
                        .frequency()
                > 3);
    }

    @Test
    void aDelayOnlyInAnInnerLoopLeavesALastGainMargin() {
        Margins margins = Margins.of(Loops.response("1/((s+1)^2*(s+2+exp(-s)))", 0));
        assertEquals(1, margins.gain().size());
        assertTrue(margins.complete());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void aCrossoverIsFoundEvenIfItsSquareIsNoDouble(double gain) {
        assertEquals(
                1, Margins.of(Loops.response(gain + "/s", 0)).phase().get(0).frequency() / gain, 1e-14);
    }

    @Test
    void theMarginAtInfinityIsKeptApart() {
        Margins margins = Margins.of(Loops.response("0.5*(1-s)/(1+s)", 0));
        assertEquals(List.of(), margins.gain());
        assertEquals(2, margins.gainAtInfinity(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.5/(s+1), Infinity", "2*(s+1)/(s+1.5), 0", "2/s, 0.7853981633974483", "1/s^3, NaN"})
    void delayMargin(String loop, double seconds) {
        assertEquals(seconds, Loops.number(Loops.run("margins", Loops.unityFeedback(loop, 0)), "delayMargin"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5*exp(-s), GOOD",
        "2*exp(-s), BAD",
        "exp(-s), UNKNOWN",
        "s*exp(-s), BAD",
        "pi/2*exp(-s)/s, MARGINAL",
        "1.5707*exp(-s)/s, GOOD",
        "1.5708*exp(-s)/s, BAD",
        "-exp(-s)/(s+1), MARGINAL",
        "(1-exp(-s))/s/(s+1), GOOD",
        "0.5*exp(-s)/((s+1)*(1e-6*s+1)), GOOD"
    })
    void verdictWithADelay(String loop, Verdict.Tone tone) {
        assertEquals(
                tone,
                Loops.run("margins", Loops.unityFeedback(loop, 0))
                        .verdict()
                        .orElseThrow()
                        .tone());
    }

    @Test
    void aSmithPredictorIsAsStableAsTheLoopWithoutTheDelay() {
        Study study = Loops.study("""
                input R
                output Y
                U = 40*(s+1)/s*(R - Y - M + exp(-5*s)*M)
                M = 1/(s+1)*U
                Y = exp(-5*s)/(s+1)*U
                """);
        Result result = Loops.run("nyquist", study);
        assertEquals(true, result.json().get("closedLoopStable"));
        assertEquals(
                RationalFunction.parse("40*exp(-5*s)/(s+40-40*exp(-5*s))"),
                study.numeric().loop().gain());
        assertEquals(
                1 / Math.sqrt(2),
                Loops.response("40/(s+40)", 0)
                        .at(Loops.number(Loops.run("bode", study), "bandwidth"))
                        .magnitude(),
                1e-12);
    }

    @Test
    void aCancelledUnstablePoleCountsInPAndZ() {
        Result result = Loops.run("nyquist", Loops.study("input R\noutput Y\nU = (s-1)/(s+2)*(R - Y)\nY = 1/(s-1)*U"));
        assertEquals(
                List.of(1.0, 0.0, 1.0),
                Stream.of("P", "N", "Z").map(key -> Loops.number(result, key)).toList());
        assertEquals(false, result.json().get("closedLoopStable"));
    }

    @ParameterizedTest
    @CsvSource({"G, (s+a)/(s+a+2*K)", "K, (s+a)/(s+a+2*K)", "a, -a/(s+a+2*K)", "H, -2*K/(s+a+2*K)"})
    void sensitivityToABlockOrAParameter(String name, String expected) {
        Study study = Loops.study("input R\noutput Y\nparam K = 3\nblock G = K/(s+a)\nblock H = 2\nY = G*(R - H*Y)");
        assertEquals(
                RationalFunction.parse(expected),
                Loops.run("sensitivity", study, "of", name).json().get("expression"));
    }

    @Test
    void aBodePlotSaysIfTheSystemNeverSettlesToIt() {
        assertTrue(Loops.run("bode", Loops.unityFeedback("2*exp(-s)/s", 0)).assurance().caveats().stream()
                .anyMatch(caveat -> caveat.contains("never settles")));
        assertTrue(Loops.run("bode", Loops.unityFeedback("exp(-s)/s", 0)).assurance().caveats().stream()
                .noneMatch(caveat -> caveat.contains("never settles")));
    }

    @Test
    void peaksOfSAndT() {
        // S = s(s+1)/(s²+s+1) peaks at ω² = (1+√3)/2, and T at 1/(2ζ√(1-ζ²)) with ζ = 1/2.
        Json json =
                Loops.run("sensitivity", Loops.unityFeedback("1/(s*(s+1))", 0)).json();
        assertEquals(
                Math.sqrt(1 + 2 / Math.sqrt(3)), (double) ((Json) json.get("sensitivityPeak")).get("factor"), 1e-12);
        assertEquals(2 / Math.sqrt(3), (double) ((Json) json.get("complementaryPeak")).get("factor"), 1e-12);
    }

    @Test
    void nicholsContoursHoldTheirClosedLoopMagnitude() {
        Plot plot = Loops.run("nichols", Loops.unityFeedback("1/(s*(s+1))", 0))
                .plots()
                .get(0);
        Curve contour = plot.panels().get(0).layers().stream()
                .filter(layer -> layer instanceof Curve curve && curve.name().equals("3 dB"))
                .map(Curve.class::cast)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < contour.x().length; i++) {
            double gain = Math.pow(10, contour.y()[i] / 20);
            assertEquals(
                    3,
                    20
                            * Math.log10(gain
                                    / Math.sqrt(1 + gain * gain + 2 * gain * Math.cos(Math.toRadians(contour.x()[i])))),
                    1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2",
                "-0.5",
                "1/s^2",
                "s",
                "s^2+1",
                "(1-s)/(1+s)",
                "exp(-s)",
                "1/(s^2+1)^2",
                "1e-9/(s+1)",
                "1+exp(-s)",
                "s/(s+1)"
            })
    void everyAnalysisDrawsADegenerateLoopWithFiniteNumbers(String loop) {
        for (String id : List.of("bode", "margins", "nyquist", "nichols", "sensitivity")) {
            for (Plot plot : Loops.run(id, Loops.unityFeedback(loop, 0)).plots()) {
                List<Curve> curves = plot.panels().stream()
                        .flatMap(panel -> panel.layers().stream())
                        .filter(Curve.class::isInstance)
                        .map(Curve.class::cast)
                        .toList();
                assertTrue(
                        curves.stream().anyMatch(curve -> curve.style() != Curve.Style.GRID && curve.x().length > 1),
                        id);
                assertTrue(
                        curves.stream()
                                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                                .noneMatch(Double::isInfinite),
                        id);
            }
        }
    }

    @Test
    void sensitivityFollowsAParameterThroughTheValuesOfOthers() {
        Study study = Loops.study(
                "input R\noutput Y\nparam K = 2\nparam c = 5\nparam J = c*K^2\nparam a = 3J\nY = (K/(s+a))*R");
        assertEquals(
                RationalFunction.parse("(s - 3c K^2)/(s + 3c K^2)"),
                Loops.run("sensitivity", study, "of", "K").json().get("expression"));
    }
}
