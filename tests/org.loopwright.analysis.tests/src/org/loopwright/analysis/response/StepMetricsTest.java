package org.loopwright.analysis.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;

class StepMetricsTest {
    private static final double STEP = 0.004;

    static IntStream seeds() {
        return IntStream.range(100, 125);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreeWithAFineSimulation(int seed) {
        RationalFunction transfer = RandomSystems.continuous(new Random(seed * 7919L));
        double last = transfer.substitute("s", RationalFunction.ZERO).doubleValue();
        double[] samples = Arrays.stream(RandomSystems.stepByIntegration(transfer, STEP, 50_000))
                .map(value -> value / last)
                .toArray();
        compare(samples, metrics(transfer, 0), STEP, STEP, 0.01, transfer);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inDiscreteTimeAreThoseOfTheSamples(int seed) {
        RationalFunction transfer = RandomSystems.discrete(new Random(seed * 7919L));
        double last = transfer.substitute("z", RationalFunction.ONE).doubleValue();
        double[] samples = RandomSystems.series(transfer.multiply(RationalFunction.parse("z/(z-1)")), "z", 800).stream()
                .mapToDouble(value -> value.doubleValue() / last)
                .toArray();
        compare(samples, metrics(transfer, 0.5), 0.5, 0, 1e-8, transfer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5exp(-s)/s",
                "(0.4s^2+s+0.3)exp(-s)/(s(2s+1))",
                "0.9(s+1)exp(-s)/(s+2)",
                "(1-s)exp(-0.5s)/(4s(s^2+s+1))"
            })
    void withADelayInTheLoopAgreeWithFineSamples(String loop) {
        RationalFunction transfer = RationalFunction.parse(loop + "/(1+" + loop + ")");
        TimeResponse response = TimeResponse.step(transfer, TimeBase.CONTINUOUS);
        double last = response.finalValue().orElseThrow().doubleValue();
        double[] samples = IntStream.range(0, 80_000)
                .mapToDouble(k -> response.at(k * 0.001) / last)
                .toArray();
        compare(samples, StepMetrics.of(response).orElseThrow(), 0.001, 0.0011, 0.1, transfer);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.5, 0.9, 0.99})
    void theSecondOrderPeakIsWhereTheFormulaSays(double damping) {
        StepMetrics metrics = metrics(RationalFunction.parse("-3/(s^2+2*" + damping + "*s+1)"), 0);
        double frequency = Math.sqrt(1 - damping * damping);
        assertEquals(Math.PI / frequency, metrics.peakTime(), 1e-9);
        assertEquals(1, metrics.overshoot() / 100 / Math.exp(-Math.PI * damping / frequency), 1e-9);
        double envelopeSettles = Math.log(50 / frequency) / damping;
        assertTrue(metrics.settlingTime() <= envelopeSettles
                && metrics.settlingTime() > envelopeSettles - Math.PI / frequency);
    }

    @Test
    void feedThroughPeaksAtTheStart() {
        StepMetrics metrics = metrics(RationalFunction.parse("exp(-3s)(2s+1)/(s+1)"), 0);
        assertEquals(3, metrics.peakTime());
        assertEquals(100, metrics.overshoot(), 1e-12);
        assertEquals(0, metrics.riseTime());
        assertEquals(3 + Math.log(50), metrics.settlingTime(), 1e-12);
    }

    @Test
    void aFarZeroOnTheRightLeavesItsSmallUndershoot() {
        // The response is 1 - e^-t (1 + 1.001 t), which is lowest at t = 1/1001.
        assertEquals(
                100 * (1.001 * Math.exp(-1 / 1001.0) - 1),
                metrics(RationalFunction.parse("(1-0.001s)/(s+1)^2"), 0).undershoot(),
                1e-12);
    }

    @Test
    void aHighOrderWithCancellingTermsLosesNoDigits() {
        // The step response is (1 - e^-t)^30, so each level has a closed form.
        RationalFunction transfer = RationalFunction.product(IntStream.rangeClosed(1, 30)
                .mapToObj(i -> RationalFunction.parse(i + "/(s+" + i + ")"))
                .toList());
        DoubleUnaryOperator time = level -> -Math.log(1 - Math.pow(level, 1 / 30.0));
        StepMetrics metrics = metrics(transfer, 0);
        assertEquals(time.applyAsDouble(0.9) - time.applyAsDouble(0.1), metrics.riseTime(), 1e-10);
        assertEquals(time.applyAsDouble(0.98), metrics.settlingTime(), 1e-10);
        assertEquals(0, metrics.overshoot());
        assertEquals(0, metrics.undershoot());
    }

    @ParameterizedTest
    @ValueSource(strings = {"s/(s+1)", "1/s", "1/(s-1)", "1/(s^2+1)", "s+1"})
    void thereAreNoneWithoutAUsableFinalValue(String transfer) {
        assertEquals(
                Optional.empty(),
                StepMetrics.of(TimeResponse.step(RationalFunction.parse(transfer), TimeBase.CONTINUOUS)));
    }

    private static StepMetrics metrics(RationalFunction transfer, double period) {
        return StepMetrics.of(TimeResponse.step(transfer, TimeBase.ofPeriod(period)))
                .orElseThrow();
    }

    private static void compare(
            double[] samples,
            StepMetrics metrics,
            double step,
            double slack,
            double percent,
            RationalFunction transfer) {
        DoubleUnaryOperator first = level -> step
                * IntStream.range(0, samples.length)
                        .filter(k -> samples[k] >= level)
                        .findFirst()
                        .orElseThrow();
        DoubleUnaryOperator settled = band -> step
                * (1
                        + IntStream.range(0, samples.length)
                                .filter(k -> Math.abs(samples[k] - 1) > band)
                                .max()
                                .orElse(-1));
        double highest = Arrays.stream(samples).max().orElseThrow();
        double lowest = Arrays.stream(samples).min().orElseThrow();
        String name = transfer.toString();
        assertEquals(first.applyAsDouble(0.5), metrics.delayTime(), slack, name);
        assertEquals(first.applyAsDouble(0.9) - first.applyAsDouble(0.1), metrics.riseTime(), slack, name);
        assertEquals(settled.applyAsDouble(0.02), metrics.settlingTime(), slack, name);
        assertEquals(settled.applyAsDouble(0.05), metrics.settlingTime5(), slack, name);
        assertEquals(100 * Math.max(0, highest - 1), metrics.overshoot(), percent * (highest - lowest + 1), name);
        assertEquals(100 * Math.max(0, -lowest), metrics.undershoot(), percent * (highest - lowest + 1), name);
    }
}
