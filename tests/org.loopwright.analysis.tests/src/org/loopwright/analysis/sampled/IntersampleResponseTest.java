package org.loopwright.analysis.sampled;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.response.LongTermBehaviour;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class IntersampleResponseTest {
    private static Study study(String equations) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", Diagram.Kind.BLOCKS)
                .document());
    }

    private static TimeResponse step(String equations) {
        return CompiledSystem.of(study(equations)).stepResponse();
    }

    /** A hold changes nothing about a step, so the plant's own response is the reference, however stiff or slow it is. */
    @ParameterizedTest
    @CsvSource({
        "1/(s^2+s+1), 0.7",
        "1/(s^2+s+1), 1e-5",
        "1/(s^2+s+1), 40",
        "1e12/(s^2+1e6*s+1e12), 0.7e-6",
        "(1-s)/((s+1)^3*(1e-5*s+1)), 0.5",
        "1/((s^2+s+1)*(1e-8*s^2+1e-4*s+1)), 0.5",
        "1e6/(s^4+1e4*s^3+1e6*s^2+1e6*s+1e6), 0.5",
        "exp(-0.83*s)*(s+3)/(s^2+0.2*s+4), 0.3",
        "(2*s+1)*exp(-0.1*s)/(s+1), 1"
    })
    void aHeldStepGivesThePlantsOwnResponse(String plant, String period) {
        TimeResponse own = step("block G = " + plant + "; Y = G*R");
        TimeResponse held = step("sample " + period + "; block G = " + plant + "; Y = G*zoh()*R");
        StepMetrics expected = StepMetrics.of(own).orElseThrow();
        StepMetrics actual = StepMetrics.of(held).orElseThrow();
        double span = own.span();
        for (int i = 0; i < 20; i++) {
            assertEquals(own.at(span * i / 19), held.at(span * i / 19), 1e-9);
        }
        assertEquals(expected.riseTime(), actual.riseTime(), 1e-8 * span);
        assertEquals(expected.settlingTime(), actual.settlingTime(), 1e-8 * span);
        assertEquals(expected.peakTime(), actual.peakTime(), 1e-5 * span);
        assertEquals(expected.overshoot(), actual.overshoot(), 1e-7);
        assertEquals(expected.undershoot(), actual.undershoot(), 1e-7);
    }

    /** The plant's pole must cancel exactly, although the disturbance and the hold reach it at different times. */
    @Test
    void aDisturbanceIntoAnUnstablePlantSettles() {
        TimeResponse response =
                step("sample 0.1; block P = 1/(s-1); block D = exp(-0.03*s); U = zoh()*(-3)*Y; V = D*U; Y = P*(V + R)");
        assertEquals(0.5, response.finalValue().orElseThrow().doubleValue(), 1e-15);
        assertEquals(Math.expm1(0.125), response.at(0.125), 1e-11);
        assertEquals(Math.expm1(0.2) - 3 * Math.expm1(0.1) * Math.expm1(0.07), response.at(0.2), 1e-11);
        assertEquals(0.5, response.at(1000.05), 1e-11);
    }

    @Test
    void aRippleBetweenSettledSamplesIsNoFinalValue() {
        TimeResponse response = step("sample 1; block G = 1/(s+1); Y = G*sampler()*R");
        double top = -1 / Math.expm1(-1);
        assertEquals(LongTermBehaviour.OSCILLATES, response.behaviour());
        assertTrue(response.finalValue().isEmpty());
        assertEquals(top, response.finalSample().orElseThrow().doubleValue(), 1e-14);
        assertEquals(top * Math.exp(-0.5), response.at(99.5), 1e-11);
    }

    @Test
    void aHeldSignalIsStairsAndItsTopBeginsWithItsDelay() {
        assertEquals(
                Curve.Style.STAIRS,
                step("sample 1; block P = 1/s; Y = zoh()*0.5*(R - P*Y)")
                        .curve("Y", 5)
                        .style());
        TimeResponse late = step("sample 1; block P = 1/s; block D = exp(-0.3*s); U = zoh()*0.5*(R - P*Y); Y = D*U");
        assertEquals(0, late.at(0.29));
        assertEquals(0.5, late.at(0.3), 1e-12);
        assertEquals(0.3, late.extremeTime().orElseThrow(), 1e-12);
    }

    @Test
    void aSineThatIsSampledGivesTheSameByItsTransformAndByItsSamples() {
        Study study = study("sample 0.4; block G = exp(-0.1*s)/(s*(s+2)); Y = G*foh()*(R - Y)");
        TimeResponse exact = CompiledSystem.of(study)
                .responseTo(Excitation.parse("sin(3*t)", study::evaluate))
                .response();
        TimeResponse stepped = CompiledSystem.of(study).simulated(time -> Math.sin(3 * time));
        for (int i = 0; i < 20; i++) {
            assertEquals(exact.at(0.37 * i), stepped.at(0.37 * i), 1e-10);
        }
    }
}
