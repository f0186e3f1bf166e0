package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.nonlinear.element.DescribingFunction;

/**
 * Solves 1 + N(A) G(jω) = 0. For a real N the frequencies are the phase crossovers of G, and N is inverted on each stretch
 * where it is monotonic. For a complex N the phase of G fixes A at each frequency, which leaves one equation in ω; its
 * roots are bracketed on a grid along which the phase moves by at most 2° a step, and refined by Brent's method.
 */
final class HarmonicBalance {
    /** A solution; it attracts if, by Loeb's criterion, a slightly larger oscillation decays and a smaller one grows. */
    record Cycle(double amplitude, double frequency, boolean attracts) {}

    private static final int MOST_CYCLES = 10;
    private static final int ANGLES = 64;
    private static final int MOST_FREQUENCIES = 40_000;
    private static final double WIDEST = 1e9;
    private static final double PHASE_STEP = Math.toRadians(2);
    private static final double LOG_STEP = 0.05;

    private final FrequencyResponse linear;
    private final DescribingFunction n;
    private final double least;
    private final double most;

    HarmonicBalance(FrequencyResponse linear, DescribingFunction n) {
        this.linear = linear;
        this.n = n;
        least = n.threshold() > 0 ? n.threshold() * (1 + 1 / WIDEST) : 1e-60;
        most = n.threshold() > 0 ? n.threshold() * WIDEST : 1e60;
    }

    /** The first ten below the Nyquist frequency, by rising frequency and then amplitude. */
    List<Cycle> cycles() {
        List<Cycle> cycles = new ArrayList<>();
        if (n.lags()) {
            addWithLag(cycles);
        } else {
            List<Double> edges = Stream.of(List.of(least), turns(), List.of(most))
                    .flatMap(List::stream)
                    .toList();
            Margins.of(linear).gain().stream()
                    .filter(margin -> margin.frequency() > 0 && !isAtNyquist(linear, margin.frequency()))
                    .forEach(margin -> IntStream.range(1, edges.size())
                            .forEach(i -> ScalarSearch.rootIfBracketed(
                                            a -> n.at(a).getReal() - margin.factor(), edges.get(i - 1), edges.get(i))
                                    .ifPresent(a -> cycles.add(cycle(a, margin.frequency())))));
        }
        return cycles.stream().limit(MOST_CYCLES).toList();
    }

    /** Whether a sampled oscillation changes its sign at every sample, which N does not describe. */
    static boolean isAtNyquist(FrequencyResponse linear, double frequency) {
        return frequency >= linear.highestFrequency() * (1 - 1 / WIDEST);
    }

    /** The amplitudes at which a real N turns round. Beyond each corner it is smooth in the angle asin(corner/A). */
    private List<Double> turns() {
        double[] grid = n.corners().stream()
                .flatMapToDouble(corner ->
                        IntStream.rangeClosed(1, ANGLES).mapToDouble(i -> corner / Math.sin(Math.PI / 2 * i / ANGLES)))
                .filter(amplitude -> amplitude > 0)
                .sorted()
                .distinct()
                .toArray();
        DoubleUnaryOperator gain = amplitude -> n.at(amplitude).getReal();
        List<Double> turns = new ArrayList<>();
        for (int i = 1; i + 1 < grid.length; i++) {
            double rise = gain.applyAsDouble(grid[i]) - gain.applyAsDouble(grid[i - 1]);
            if (rise * (gain.applyAsDouble(grid[i + 1]) - gain.applyAsDouble(grid[i])) < 0) {
                turns.add(ScalarSearch.maximum(
                        a -> Math.signum(rise) * gain.applyAsDouble(a), grid[i - 1], grid[i], grid[i + 1]));
            }
        }
        return turns;
    }

    private void addWithLag(List<Cycle> cycles) {
        DoubleUnaryOperator excess =
                w -> linear.at(w).logMagnitude() + Math.log(n.at(amplitudeAt(w)).norm());
        double[] corners = FrequencyGrid.logarithmic(linear);
        double[] grid = frequencies(
                linear, corners[0] / WIDEST, Math.min(corners[corners.length - 1] * WIDEST, linear.highestFrequency()));
        for (int i = 1; i < grid.length && cycles.size() < MOST_CYCLES; i++) {
            Cancellation.check();
            ScalarSearch.rootIfBracketed(excess, grid[i - 1], grid[i]).ifPresent(w -> {
                double amplitude = amplitudeAt(w);
                if (Math.abs(n.at(amplitude).getArgument() - neededPhase(w)) < 1e-9
                        && !isAtNyquist(linear, w)
                        && amplitude > least
                        && amplitude < most
                        && Math.abs(excess.applyAsDouble(w)) < 1e-4) {
                    cycles.add(cycle(amplitude, w));
                }
            });
        }
    }

    /** Frequencies between which the response changes little. */
    static double[] frequencies(FrequencyResponse response, double low, double high) {
        DoubleStream.Builder grid = DoubleStream.builder().add(low);
        double w = low;
        for (int count = 0; w < high && count < MOST_FREQUENCIES; count++) {
            double step = LOG_STEP;
            double phase = response.at(w).phase();
            while (step > 1 / WIDEST && Math.abs(response.at(w * Math.exp(step)).phase() - phase) > PHASE_STEP) {
                step /= 2;
            }
            w = Math.min(high, w * Math.exp(step));
            grid.add(w);
        }
        return grid.build().toArray();
    }

    private double neededPhase(double frequency) {
        return Math.IEEEremainder(Math.PI - linear.at(frequency).phase(), 2 * Math.PI);
    }

    /** The amplitude at which N has the needed phase, or the end of the range that comes nearest. */
    private double amplitudeAt(double frequency) {
        double phase = neededPhase(frequency);
        return ScalarSearch.rootIfBracketed(a -> n.at(a).getArgument() - phase, least, most)
                .orElse(phase < n.at(least).getArgument() ? least : most);
    }

    /** Differentiating the balance gives the sign with which the growth rate changes with A. */
    private Cycle cycle(double amplitude, double frequency) {
        double step = 1e-6 * (amplitude - n.threshold());
        Complex change = n.at(amplitude + step).divide(n.at(amplitude - step)).log();
        var response = linear.at(frequency);
        return new Cycle(
                amplitude,
                frequency,
                change.getReal() * response.phaseSlope() - change.getImaginary() * response.magnitudeSlope() > 0);
    }
}
