package org.loopwright.analysis.frequency.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;

class MarginsPropertyTest {
    private static final double PERIOD = 0.1;

    @Test
    void aLoopScaledByEachGainMarginHasAPoleOnTheBoundary() {
        Random random = new Random(1);
        int checked = 0;
        for (int i = 0; i < 120; i++) {
            double period = i % 2 * PERIOD;
            String loop = period > 0 ? Loops.sampled(random) : Loops.rational(random, false);
            for (GainMargin margin : Margins.of(Loops.response(loop, period)).gain()) {
                RationalFunction closed = RationalFunction.parse("1+" + margin.factor() + "*(" + loop + ")")
                        .numerator();
                Complex place = period > 0
                        ? new Complex(0, margin.frequency() * period).exp()
                        : new Complex(0, margin.frequency());
                double miss = Polynomial.of(closed, period > 0 ? "z" : "s").roots().stream()
                        .mapToDouble(root -> place.subtract(new Complex(root.re(), root.im()))
                                .norm())
                        .min()
                        .orElseThrow();
                assertEquals(0, miss, 1e-7, loop + " " + margin);
                checked++;
            }
        }
        assertTrue(checked > 100, "only " + checked);
    }

    @Test
    void marginsAndPhaseAgreeWithADenseScan() {
        Random random = new Random(2);
        for (int i = 0; i < 60; i++) {
            double period = i % 4 == 0 ? PERIOD : 0;
            compareWithScan(
                    period > 0
                            ? Loops.sampled(random)
                            : i % 4 == 1 ? Loops.rational(random, false) : Loops.delayed(random),
                    period);
        }
    }

    @Test
    void withADelayStabilityChangesOnlyAtListedGainMargins() {
        Random random = new Random(3);
        for (int i = 0; i < 12; i++) {
            String resonance = "900/(s^2+" + (1 + random.nextInt(9)) / 100.0 + "*s+900)";
            String loop = "exp(-" + (2 + random.nextInt(4)) + "*s)*" + resonance + "/" + Loops.factors(random, 1, true);
            double least = Margins.of(Loops.response(loop, 0)).gain().stream()
                    .mapToDouble(GainMargin::factor)
                    .min()
                    .orElseThrow();
            assertTrue(
                    Loops.unityFeedback(least * 0.9999 + "*" + loop, 0)
                            .numeric()
                            .poleCount()
                            .isStable(),
                    loop);
            assertEquals(
                    2,
                    Loops.unityFeedback(least * 1.0001 + "*" + loop, 0)
                            .numeric()
                            .poleCount()
                            .unstable(),
                    loop);
        }
    }

    private static void compareWithScan(String loop, double period) {
        DoubleFunction<Complex> function = Loops.evaluator(loop, period);
        FrequencyResponse response = Loops.response(loop, period);
        Margins margins = Margins.of(response);
        for (PhaseMargin margin : margins.phase()) {
            Complex expected = new Complex(0, Math.toRadians(margin.degrees() - 180)).exp();
            assertEquals(
                    0, function.apply(margin.frequency()).subtract(expected).norm(), 1e-8, loop);
        }
        for (GainMargin margin : margins.gain()) {
            Complex value = function.apply(Math.max(margin.frequency(), 1e-13));
            assertEquals(0, value.multiply(margin.factor()).add(1).norm(), 1e-7, loop);
        }

        double frequency = 1e-3;
        Complex value = function.apply(frequency);
        double phase = response.at(frequency).phase();
        int negativeCrossings = 0;
        while (frequency < 30) {
            double next = frequency + Math.min(0.004, frequency / 20);
            Complex nextValue = function.apply(next);
            phase += nextValue.divide(value).getArgument();
            if (value.norm() > 1 != nextValue.norm() > 1) {
                assertListed(margins.phase().stream().mapToDouble(PhaseMargin::frequency), frequency, next, loop);
            }
            if (value.getImaginary() * nextValue.getImaginary() < 0
                    && value.getReal() < 0
                    && nextValue.getReal() < 0
                    && ++negativeCrossings <= 10) {
                assertListed(margins.gain().stream().mapToDouble(GainMargin::frequency), frequency, next, loop);
            }
            frequency = next;
            value = nextValue;
        }
        assertEquals(phase, response.at(frequency).phase(), 1e-6, loop);
        assertEquals(Math.log(value.norm()), response.at(frequency).logMagnitude(), 1e-8, loop);
    }

    private static void assertListed(DoubleStream frequencies, double from, double to, String loop) {
        assertTrue(frequencies.anyMatch(each -> each >= from && each <= to), loop + " crosses at " + from);
    }
}
