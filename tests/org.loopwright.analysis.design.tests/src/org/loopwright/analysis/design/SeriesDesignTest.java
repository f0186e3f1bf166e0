package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.system.ErrorPath;
import org.loopwright.io.ModelFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Input;

/** Known values, refusals, and the diagrams that series controllers and predictors give. */
class SeriesDesignTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(s*(s+2)*(s+5)) | gain --phase-margin 45 | 14.661805742
            exp(-s)/s         | gain --phase-margin 60 | pi/6
            -2/(s+1)^3        | gain --phase-margin 45 | -sqrt(2)
            1/(s*(s+1)*(s+2)) | gain --damping 0.5     | 28/27
            1/(s*(s+4))       | gain --damping 1       | 4
            exp(-s)/s         | gain --damping 1       | exp(-1)
            1/(s+1)^3         | gain --error 0.2       | 4
            1/(s*(s+4))       | gain --error 0.1       | 40
            1/(s-1)           | gain --kp -5           | 5
            (s+1)/s^2         | gain --ka 3            | 3
            1/(s+1)^3         | pid --terms p          | 4
            -1/(s+1)^3        | pid --terms p          | -4
            1/(z-0.5)         | pid --terms p          | 0.75
            1/(s*(s+1))       | pid --terms p --crossover 1 | sqrt(2)
            """)
    void findsTheGain(String loop, String call, String gain) {
        assertEquals(
                RationalFunction.parse(gain).doubleValue(),
                Designs.controller(Designs.run(Designs.loop(loop), call)).doubleValue(),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/s^2             | gain --phase-margin 45          | -180° at every frequency
            1/(s+1)           | gain --phase-margin 45          | never below -90°
            1/(s+1)           | gain --phase-margin 200         | between 0° and 180°
            1/s               | gain --phase-margin 90          | -90° at every frequency
            1/(s+1)           | gain --error 0                  | integrator
            1/(s+1)           | gain                            | Say what the gain is for
            1/(s+1)           | gain --damping 0.5              | never meets
            1/(s+1)^3         | gain --error 0.01               | unstable
            1/(s+1)^3         | gain --kp 7 --phase-margin 45   | phase margin is
            1/(s+1)           | lead --phase-margin 50 --kv 2   | type 0
            1/(s*(s+1))       | lead --phase-margin 50 --kp 2   | Give Kv
            1/(s*(s+1)*(s+2)) | lead --phase-margin 60 --kv 50  | are lacking
            1/s^2             | lag --phase-margin 50           | at least 50°
            1/(s+1)^2         | pid                             | no ultimate gain
            1/(s+1)^3         | pid --terms pi --crossover 1 --phase-margin 60 | add 15°
            1/(z-0.5)         | pid --crossover 4 --phase-margin 60 | Nyquist
            ss([-1 0;0 2],[1;0],[1 1],0) | gain --kp 3          | s = 2
            1/(s+1)           | smith                           | no delay
            exp(-s)/(s-1)     | smith --controller 3            | s = 1
            exp(-s)/(s+1)^3   | smith --controller 10           | unstable
            (1+exp(-s))/(s+1) | smith                           | parallel path
            """)
    void refusesWithTheReason(String loop, String call, String reason) {
        Designs.assertRefused(Designs.loop(loop), call, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E = R - Y / Y = G*E                           | C*G/(1+C*G)
            E = R - H*Y / Y = G*(2*E + D)                 | 2*C*G/(1+2*C*G*H)
            V = G*(R - Y - 0.5*V) / Y = H*V               | C*G*H/(1+0.5*G+C*G*H)
            E = R - Y / V = G*(E - 0.5*V) / Y = H*V       | C*G*H/(1+0.5*G+C*G*H)
            E = R - Y / Y = G*(E + H*E)                   | C*G*(1+H)/(1+C*G*(1+H))
            """)
    void putsTheControllerBehindTheComparator(String equations, String transfer) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            String inputs = equations.contains("D") ? "input R, D" : "input R";
            Study study = Designs.study(
                    inputs + " / output Y / block G = 4/(s*(s+2)) / block H = 5/(s+5) / " + equations, kind);
            Result result = Designs.run(study, "lead-lag --phase-margin 75");
            RationalFunction expected =
                    study.evaluate(Expression.parse(transfer)).substitute("C", Designs.controller(result));
            assertEquals(expected, Designs.accept(result).numeric().transfer(), kind.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(s*(s+1)*(s+2)) | gain --phase-margin 45         | searched
            1/(s*(s+1))       | lead --phase-margin 50 --kv 10 | searched
            exp(-s)/s         | gain --damping 0.5             | searched
            1/(s*(s+4))       | gain --damping 0.5             | numeric
            1/(s+1)^3         | pid                            | numeric
            1/(s+1)^3         | lyapunov                       | exact
            1/(s+1)^3         | kalman                         | numeric
            """)
    void saysHowSureItIs(String loop, String call, String certainty) {
        Result result = Designs.run(Designs.loop(loop), call);
        assertEquals(certainty, result.json().get("certainty"));
        assertEquals(
                certainty.equals("searched"),
                result.assurance().caveats().stream().anyMatch(caveat -> caveat.matches(".* from .* to .* rad/s.*")));
    }

    /** The poles of the plant have that damping already, and any gain takes them off the line. */
    @Test
    void aPoleOnTheDampingLineIsNoDesign() {
        Designs.assertRefused(Designs.loop("1/(s^2+s*0.6*1.7+1.7^2)"), "gain --damping 0.3", "never meets");
        Designs.assertRefused(Designs.loop("1/(s^2+s*0.6*1.3+1.3^2)"), "gain --damping 0.3", "never meets");
    }

    @Test
    void countsTheErrorAsInputMinusOutput() {
        Study lagging = Designs.study("input R / output Y / Y = 1/(s*(s+4))*(R - 1/(0.1*s+1)*Y)");
        Study after = Designs.accept(Designs.run(lagging, "gain --error 0.3"));
        assertEquals(
                RationalFunction.parse("10/3"),
                ErrorPath.of(after, "R", "R").constant(1).value());
        Designs.assertRefused(
                Designs.study("input R / output Y / Y = 1/(s*(s+4))*(R - 2*Y)"), "gain --error 0.1", "No gain K gives");
    }

    @Test
    void makesRoomInALaidOutDiagramAndThenHasNothingToAdd() {
        Document motor = ModelFiles.open(Path.of(System.getProperty("loopwright.root"), "examples", "dc-motor.loop"))
                .document();
        Study after = Designs.accept(Designs.run(Study.of(motor), "lead --phase-margin 50 --kv 4"));
        Diagram drawn = after.document().diagram();
        assertTrue(drawn.isLaidOut());
        motor.diagram()
                .elements()
                .forEach(old -> assertEquals(
                        old.position().orElseThrow().y(),
                        drawn.element(old.id()).position().orElseThrow().y()));
        Result again = Designs.run(after, "lead --phase-margin 50 --kv 4");
        assertEquals("Already met", again.verdict().orElseThrow().label());
        assertFalse(again.parts().stream().anyMatch(Offer.class::isInstance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Y = exp(-2*s)/(s+1)*(R - Y)                         | smith --controller 2+2/s | 2*exp(-2*s)/(s+2)
            Y = exp(-2*s)/(s*(s+1))*(R - Y)                     | smith | exp(-2*s)/(s^2+s+1)
            U = 3*(R - Y) / V = 1/(s+1)*U / Y = exp(-s)*V       | smith | 3*exp(-s)/(s+4)
            Y = 1/(s+1)*(R - exp(-s)*Y)                         | smith | 1/(s+2)
            sample 1 / Y = 0.5/(z^3*(z-0.5))*(R - Y)            | smith | 0.5/z^4
            """)
    void predictorTakesTheDelayOutOfTheLoop(String equations, String call, String transfer) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study after = Designs.accept(Designs.run(Designs.study("input R / output Y / " + equations, kind), call));
            assertEquals(RationalFunction.parse(transfer), after.numeric().transfer());
            assertTrue(after.numeric().poleCount().isStable());
        }
    }

    @Test
    void anErrorThatIsAnOutputStaysTheError() {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study = Designs.study("input R / output Y, E / E = R - Y / Y = 1/(s+1)*E", kind);
            Study after = Designs.accept(Designs.run(study, "gain --kp 9"));
            assertEquals(RationalFunction.parse("(s+1)/(s+10)"), after.numeric().transfer("R", "E"));
        }
    }

    @Test
    void aRoundedGainIsNotCorrectedByAnother() {
        Study after = Designs.accept(Designs.run(Designs.loop("pi/(s*(s+2))"), "lead --phase-margin 50 --kv 17"));
        assertEquals(
                "Already met",
                Designs.run(after, "lead --phase-margin 50 --kv 17")
                        .verdict()
                        .orElseThrow()
                        .label());
    }

    @Test
    void keepsANonlinearElement() {
        Study study = Designs.study("input R / output Y / U = saturation(2)*(R - Y) / Y = 1/(s+1)^3*U");
        assertEquals(
                List.of("saturation(2)"),
                Linearisation.of(Designs.accept(Designs.run(study, "pid"))).elements());
    }

    @Test
    void designsForALoopWithAHold() {
        Result result = Designs.run(Designs.loop("(1-exp(-0.1*s))/(0.1*s^2*(s+1))"), "lag --phase-margin 50 --kv 5");
        assertEquals(
                5,
                Designs.controller(result)
                        .substitute("s", RationalFunction.ZERO)
                        .doubleValue());
        assertEquals(51, (Double) ((Json) result.json().get("after")).get("phaseMargin"), 1);
    }

    @Test
    void comparesBeforeAndAfter() {
        Result result = Designs.run(Designs.loop("1/(s*(s+2))"), "gain --damping 0.5");
        assertEquals(0, (Double) ((Json) result.json().get("before")).get("overshoot"), 1e-9);
        assertEquals(
                100 * Math.exp(-Math.PI / Math.sqrt(3)),
                (Double) ((Json) result.json().get("after")).get("overshoot"),
                1e-6);
        assertEquals(
                List.of("step", "bode"), result.plots().stream().map(Plot::id).toList());
    }

    @Test
    void theGainOfTheControllerIsNotNamedLikeAParameter() {
        Study study = Designs.study("input R / output Y / param K = 4 / Y = (K/(s(s+2)))*(R - Y)");
        assertEquals(
                "Kc = 10",
                Designs.run(study, "gain --kv 20").verdict().orElseThrow().label());
    }

    /** On the first branch of s + K exp(-s), the pole is ω(-ζ + j√(1 - ζ²)) with ω√(1 - ζ²) = acos ζ. */
    @Test
    void theDampingIsThatOfTheDominantPair() {
        double frequency = Math.acos(0.6) / 0.8;
        assertEquals(
                frequency * Math.exp(-0.6 * frequency),
                (Double) Designs.run(Designs.loop("exp(-s)/s"), "gain --damping 0.6")
                        .json()
                        .get("gain"),
                1e-9);
        assertEquals(
                0.08896,
                (Double) Designs.run(Designs.loop("1/(z^6(z-1))"), "gain --damping 0.6")
                        .json()
                        .get("gain"),
                1e-5);
    }

    /** In the feedback path the controller would give the same loop, but another response. */
    @Test
    void aReferenceNamedAsATransformIsStillTheReference() {
        Study study = Designs.study("input D, R / output Y / Y = (1/(s(s+2)))*(D + 3*(R - Y))")
                .between("R", "Y");
        Diagram page = study.document().diagram();
        Study renamed = Study.of(study.document()
                .withDiagram(page.with(page.elements(Input.class).get(1).withName("R(s)"))));
        assertEquals(
                Designs.accept(Designs.run(study, "lead --phase-margin 70 --kv 20"))
                        .numeric()
                        .transfer("R", "Y"),
                Designs.accept(Designs.run(renamed, "lead --phase-margin 70 --kv 20"))
                        .numeric()
                        .transfer("R", "Y"));
    }

    @ParameterizedTest
    @EnumSource(Diagram.Kind.class)
    void theControllerGoesBehindTheComparatorWhenNoiseEntersTheFeedback(Diagram.Kind kind) {
        String call = "lead --phase-margin 50 --kv 20";
        Study noisy = Designs.study("input R, N / output Y / M = Y + N / E = R - M / Y = (4/(s(s+2)))*E", kind);
        assertEquals(
                Designs.accept(Designs.run(Designs.loop("4/(s(s+2))"), call))
                        .numeric()
                        .transfer(),
                Designs.accept(Designs.run(noisy, call)).numeric().transfer());
    }
}
