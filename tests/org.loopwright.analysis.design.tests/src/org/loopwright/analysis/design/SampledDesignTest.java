package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.system.CompiledSystem;

/** Deadbeat controllers, and the other methods round a continuous plant behind a hold. */
class SampledDesignTest {
    private static final int STEPS_PER_SAMPLE = 50;

    @Test
    void theTextbookServoGetsTheTextbookControllers() {
        Study servo = held("1/(s(s+1))", 1);
        Result plain = Designs.run(servo, "deadbeat");
        Result smooth = Designs.run(servo, "deadbeat --ripple-free true");
        assertNear("2.718282(z-0.3678794)/(z+0.7182818)", plain);
        assertNear("1.581977(z-0.3678794)/(z+0.4180233)", smooth);
        assertEquals("Settles in 1 sample", plain.verdict().orElseThrow().label());
        assertEquals("Settles in 2 samples", smooth.verdict().orElseThrow().label());
        assertTrue((Double) plain.json().get("ripple") > 0.3);
        assertTrue(Designs.accept(smooth).numeric().poleCount().isStable());
    }

    @Test
    void aControllerThatIsThereAlreadyCostsNoSample() {
        Study study = Designs.study("input R / output Y / sample 1 / U = (z-0.9)/(z-0.2)*(R - Y) / Y = 1/(s(s+1))*U");
        assertNear(
                "1.581977(z-0.3678794)/(z+0.4180233)*(z-0.2)/(z-0.9)",
                Designs.run(study, "deadbeat --ripple-free true"));
    }

    /** The plant k/((s + a)(s + b)) is integrated step by step, under the controller's difference equation. */
    @Test
    void randomPlantsSettleWhenTheDesignSays() {
        Random random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            boolean ramp = trial % 2 == 1;
            boolean smooth = trial % 4 >= 2;
            double a = ramp && smooth ? 0 : (random.nextInt(30) - 8) / 10.0;
            double b = (1 + random.nextInt(30)) / 10.0;
            int late = random.nextInt(3) * 15;
            String plant = "2*exp(-" + late + "/100*s)/((s+(" + a + "))*(s+" + b + "))";
            Result result = Designs.run(
                    held(plant, 0.5), "deadbeat --input " + (ramp ? "ramp" : "step") + " --ripple-free " + smooth);
            int samples = ((Number) result.json().get("samples")).intValue();
            double[] errors = errors(Designs.controller(result), a, b, late, ramp);
            for (int i = samples * STEPS_PER_SAMPLE; i < errors.length; i += smooth ? 1 : STEPS_PER_SAMPLE) {
                assertEquals(0, errors[i], 1e-6, plant);
            }
            assertTrue(Math.abs(errors[(samples - 1) * STEPS_PER_SAMPLE]) > 1e-5, plant);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "(z+2)/((z-3)(z-0.5)), 3",
        "(z+1)/(z-1)^2, 3",
        "(z-0.2)/(z-0.5), 1",
        "1/(z^3(z-0.5)), 4",
        "(z^2-3z+1)/(z^3-2z-0.5), 4"
    })
    void noUnstableRootIsCancelled(String plant, int samples) {
        Result result = Designs.run(Designs.loop(plant), "deadbeat");
        assertEquals(samples, ((Number) result.json().get("samples")).intValue());
        Study designed = Designs.accept(result);
        assertTrue(designed.numeric().poleCount().isStable());
        assertEquals(1, CompiledSystem.of(designed).stepResponse().at(samples), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gain --phase-margin 50",
                "lead --phase-margin 50 --kv 1.2",
                "lag --phase-margin 50 --kv 2",
                "pid --crossover 0.8 --phase-margin 50"
            })
    void aControllerGoesBehindTheAntiAliasFilter(String call) {
        Study study = Designs.study(
                "input R / output Y / sample 0.1 / E = R - Y / F = 5/(s+5)*E / U = zoh()*F / Y = 1/(s(s+1))*U");
        Result result = Designs.run(study, call);
        FrequencyResponse designed = CompiledSystem.of(Designs.accept(result)).loopResponse();
        FrequencyResponse intended = FrequencyResponse.of(
                study.numeric().loop().gain().multiply(Designs.controller(result)), study.timeBase());
        for (double w : new double[] {0.1, 1, 20}) {
            assertEquals(intended.at(w).decibels(), designed.at(w).decibels(), 0.01);
            assertEquals(intended.at(w).degrees(), designed.at(w).degrees(), 0.05);
        }
        assertTrue(Margins.of(designed).leastPhase().orElseThrow().degrees() > 49.9);
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        Designs.assertRefused(Designs.loop("1/(s+1)"), "deadbeat", "sample time");
        Designs.assertRefused(Designs.loop("(z-1)/(z^2-0.25)"), "deadbeat", "zero at z = 1");
        Designs.assertRefused(held("1/(s+1)", 1), "deadbeat --input ramp --ripple-free true", "integrates");
        Designs.assertRefused(
                Designs.study("input R / output Y / sample 1 / U = sampler()*(R - Y) / Y = 1/((s+1)(s+2))*U"),
                "deadbeat --ripple-free true",
                "zero-order hold");
        for (String call : List.of("smith", "place --poles 0.5", "observer --poles 0.5", "lqr", "kalman", "lyapunov")) {
            Designs.assertRefused(held("exp(-2s)/(s+1)", 1), call, "all in s or all in z");
        }
    }

    private static Study held(String plant, double period) {
        return Designs.study(
                "input R / output Y / sample " + period + " / block G = " + plant + " / U = zoh()*(R - Y) / Y = G*U");
    }

    private static void assertNear(String expected, Result result) {
        for (int z : new int[] {-2, 1, 3}) {
            assertEquals(
                    RationalFunction.parse(expected)
                            .substitute("z", RationalFunction.of(z))
                            .doubleValue(),
                    Designs.controller(result)
                            .substitute("z", RationalFunction.of(z))
                            .doubleValue(),
                    1e-5);
        }
    }

    /** Returns the error every 0.01 s, by Taylor's series, with the plant's input late by some of those steps. */
    private static double[] errors(RationalFunction controller, double a, double b, int late, boolean ramp) {
        Polynomial above = Polynomial.of(controller.numerator(), "z");
        Polynomial below = Polynomial.of(controller.denominator(), "z");
        int order = below.degree();
        double[] errors = new double[12 * STEPS_PER_SAMPLE];
        double[] commands = new double[12];
        double y = 0;
        double speed = 0;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (ramp ? i * 0.01 : 1) - y;
            int k = i / STEPS_PER_SAMPLE;
            for (int lag = 0; i % STEPS_PER_SAMPLE == 0 && lag <= Math.min(k, order); lag++) {
                commands[k] += (above.coefficient(order - lag).doubleValue() * errors[(k - lag) * STEPS_PER_SAMPLE]
                                - (lag == 0 ? 0 : below.coefficient(order - lag).doubleValue() * commands[k - lag]))
                        / below.leadingCoefficient().doubleValue();
            }
            double force = i < late ? 0 : 2 * commands[(i - late) / STEPS_PER_SAMPLE];
            double[] term = {y, speed};
            for (int power = 1; power <= 8; power++) {
                double acceleration = (power == 1 ? force : 0) - (a + b) * term[1] - a * b * term[0];
                term = new double[] {term[1] * 0.01 / power, acceleration * 0.01 / power};
                y += term[0];
                speed += term[1];
            }
        }
        return errors;
    }
}
