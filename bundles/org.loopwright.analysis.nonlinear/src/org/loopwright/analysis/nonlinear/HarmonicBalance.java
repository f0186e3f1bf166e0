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
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.nonlinear.element.DescribingFunction;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;

/**
 * Solves 1 + N(A) G(jω) = 0. For a real N the frequencies are the phase crossovers of G, and N is inverted on each stretch
 * where it is monotonic. For a complex N the phase of G fixes A at each frequency, which leaves one equation in ω; its
 * roots are bracketed on a grid along which the phase moves by at most 2° a step, and refined by Brent's method.
 */
final class HarmonicBalance {
    /** A solution; it attracts if, by Loeb's criterion, a slightly larger oscillation decays and a smaller one grows. */
    record Cycle(double amplitude, double frequency, boolean attracts) {}

    private static final int MOST_CYCLES = 10;
    /** A real N turns round at most once beyond each corner, so this many amplitudes there are plenty. */
    private static final int ANGLES = 64;

    private static final int MOST_FREQUENCIES = 40_000;
    /** Amplitudes and frequencies are searched this factor beyond the corners of N and of G. */
    private static final double WIDEST = 1 / Tolerances.INVISIBLE;
    /** The N of an ideal relay has no corner, so its amplitudes are searched within this factor of 1. */
    private static final double ANY_AMPLITUDE = 1e60;

    private static final double PHASE_STEP = Math.toRadians(2);
    private static final double LOG_STEP = 0.05;
    /** A change of sign that leaves more than this in the logarithm of |NG| is a jump, not a balance. */
    private static final double IMBALANCE = 1e-4;
    /** The share of the amplitude over which N is differentiated. */
    private static final double DIFFERENCE = 1e-6;

    private final FrequencyResponse linear;
    private final DescribingFunction n;
    private final double least;
    private final double most;
    private final List<Cycle> cycles = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();

    HarmonicBalance(FrequencyResponse linear, DescribingFunction n) {
        this.linear = linear;
        this.n = n;
        least = n.threshold() > 0 ? n.threshold() * (1 + 1 / WIDEST) : 1 / ANY_AMPLITUDE;
        most = n.threshold() > 0 ? n.threshold() * WIDEST : ANY_AMPLITUDE;
        if (n.lags()) {
            addWithLag();
        } else {
            addAtPhaseCrossovers();
        }
        if (cycles.size() > MOST_CYCLES) {
            caveats.add("Only the " + MOST_CYCLES + " slowest cycles are listed.");
        }
    }

    /** The first ten below the Nyquist frequency, by rising frequency and then amplitude. */
    List<Cycle> cycles() {
        return cycles.stream().limit(MOST_CYCLES).toList();
    }

    /** Says where the search looked, if it could have missed a solution. */
    Assurance assurance() {
        return caveats.isEmpty() ? Assurance.NUMERIC : new Assurance(Certainty.SEARCHED, caveats);
    }

    private void addAtPhaseCrossovers() {
        List<Double> edges = Stream.of(List.of(least), turns(), List.of(most))
                .flatMap(List::stream)
                .toList();
        List<GainMargin> crossovers = Margins.of(linear).gain().stream()
                .filter(margin -> margin.frequency() > 0 && !isAtNyquist(linear, margin.frequency()))
                .toList();
        for (GainMargin margin : crossovers) {
            for (int i = 1; i < edges.size(); i++) {
                ScalarSearch.rootIfBracketed(a -> n.at(a).getReal() - margin.factor(), edges.get(i - 1), edges.get(i))
                        .ifPresent(a -> cycles.add(cycle(a, margin.frequency())));
            }
        }
        if (linear.hasDelay()) {
            caveats.add("The delay gives G phase crossovers without end. Cycles were looked for at " + crossovers.size()
                    + " of them: the first, and those that bound stability.");
        }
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

    private void addWithLag() {
        DoubleUnaryOperator excess =
                w -> linear.at(w).logMagnitude() + Math.log(n.at(amplitudeAt(w)).norm());
        double[] corners = FrequencyGrid.logarithmic(linear);
        double[] grid = frequencies(
                linear, corners[0] / WIDEST, Math.min(corners[corners.length - 1] * WIDEST, linear.highestFrequency()));
        int i = 1;
        for (; i < grid.length && cycles.size() <= MOST_CYCLES; i++) {
            Cancellation.check();
            ScalarSearch.rootIfBracketed(excess, grid[i - 1], grid[i]).ifPresent(w -> {
                double amplitude = amplitudeAt(w);
                if (Math.abs(n.at(amplitude).getArgument() - neededPhase(w)) < Tolerances.INVISIBLE
                        && !isAtNyquist(linear, w)
                        && amplitude > least
                        && amplitude < most
                        && Math.abs(excess.applyAsDouble(w)) < IMBALANCE) {
                    cycles.add(cycle(amplitude, w));
                }
            });
        }
        caveats.add("Cycles were looked for from " + Numbers.frequency(grid[0], 3) + " to "
                + Numbers.frequency(grid[i - 1], 3)
                + ", in steps of at most 5 % and 2° of phase. Two within one step would be missed.");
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
        double step = DIFFERENCE * (amplitude - n.threshold());
        Complex change = n.at(amplitude + step).divide(n.at(amplitude - step)).log();
        var response = linear.at(frequency);
        return new Cycle(
                amplitude,
                frequency,
                change.getReal() * response.phaseSlope() - change.getImaginary() * response.magnitudeSlope() > 0);
    }
}
