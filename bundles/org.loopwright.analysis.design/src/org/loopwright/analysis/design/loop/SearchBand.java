package org.loopwright.analysis.design.loop;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;

/**
 * The frequencies among which a design looks for its crossover. They follow from the loop's corners, delays and present
 * crossovers alone, so a loop gets the same design in any unit of time.
 */
final class SearchBand {
    /** This far beyond the outermost corner, a factor's phase is within 0.006° of its limit. */
    private static final double REACH = 1e4;

    /** A delay turns the phase without end, and no crossover of use lies further up than this. */
    private static final double REACH_WITH_DELAY = 20;

    private static final int POINTS_PER_DECADE = 100;
    private static final int MOST_CROSSINGS = 12;

    /** A change of sign with more than this left of the miss is a jump of the phase, at an undamped pole or zero. */
    private static final double JUMP = 1e-6;

    /** The warped frequency has no end at the Nyquist frequency, so a crossover stays below this share of it. */
    private static final double BELOW_NYQUIST = 0.999;

    private final FrequencyResponse response;
    private final double[] trials;
    private final double[] brackets;

    /** @param present how the loop does with the gain that the design starts from */
    SearchBand(SeriesPlant plant, LoopPerformance present) {
        response = plant.response();
        DoubleStream crossovers = present.margins().stream()
                .flatMap(margins -> margins.phase().stream())
                .mapToDouble(PhaseMargin::frequency);
        DoubleSummaryStatistics features = DoubleStream.concat(
                        corners(plant.loop().gain(), plant.time()), crossovers)
                .filter(frequency -> frequency > 0 && Double.isFinite(frequency))
                .summaryStatistics();
        if (features.getCount() == 0) {
            // A plain gain is the same at every frequency.
            features.accept(1 / plant.time().timeUnit());
        }
        double high = features.getMax() * (response.hasDelay() ? REACH_WITH_DELAY : REACH);
        trials = ScalarSearch.logarithmicGrid(
                features.getMin() / REACH, Math.min(high, response.highestFrequency()), POINTS_PER_DECADE);
        double[] points = merged(trials, FrequencyGrid.logarithmic(response));
        brackets = merged(
                points, ScalarSearch.roots(beside(w -> response.at(w).phaseSlope()), points, 4 * MOST_CROSSINGS));
    }

    /** Returns frequencies in equal ratios at which a crossover can be tried. */
    double[] trials() {
        return Arrays.stream(trials).filter(this::isBelowNyquist).toArray();
    }

    /** Returns rising frequencies up to an end, which resolve every resonance and every turn of the phase. */
    double[] bracketsUpTo(double end) {
        double[] further =
                ScalarSearch.logarithmicGrid(Math.min(trials[trials.length - 1], end / REACH), end, POINTS_PER_DECADE);
        return Arrays.stream(merged(brackets, further)).filter(w -> w <= end).toArray();
    }

    /** Returns the lowest frequencies at which a function of the frequency changes sign. */
    double[] roots(DoubleUnaryOperator function) {
        return ScalarSearch.roots(beside(function), brackets, MOST_CROSSINGS);
    }

    /** Returns the lowest frequencies at which the phase is an angle in degrees, give or take whole turns. */
    double[] withPhase(double degrees) {
        DoubleUnaryOperator miss = w -> Math.sin((response.at(w).phase() - Math.toRadians(degrees)) / 2);
        return Arrays.stream(roots(miss))
                .filter(w -> Math.abs(miss.applyAsDouble(w)) < JUMP)
                .toArray();
    }

    /** Returns the phases, in degrees, at all the frequencies that are looked at. */
    DoubleStream phases() {
        return Arrays.stream(brackets).map(w -> response.at(w).degrees()).filter(Double::isFinite);
    }

    boolean isBelowNyquist(double frequency) {
        return frequency < BELOW_NYQUIST * response.highestFrequency();
    }

    /** Returns the sentence that says where a crossover was looked for. */
    String where() {
        return "The crossover was looked for from " + Digits.frequency(trials[0]) + " to "
                + Digits.frequency(trials[trials.length - 1]) + ".";
    }

    Assurance assurance() {
        return Assurance.of(
                Certainty.SEARCHED, where() + " The design is checked on the true loop, but need not be the best.");
    }

    /** Exactly on an undamped pole or zero a function has no value, and takes the one just above. */
    static DoubleUnaryOperator beside(DoubleUnaryOperator function) {
        return w -> {
            double value = function.applyAsDouble(w);
            return Double.isNaN(value) ? function.applyAsDouble(w * (1 + Tolerances.ROUNDING)) : value;
        };
    }

    private static DoubleStream corners(RationalFunction loop, TimeBase time) {
        return Stream.of(loop.numerator(), loop.denominator())
                .flatMap(side -> side.byDelay().entrySet().stream())
                .flatMapToDouble(term -> {
                    Polynomial polynomial = Polynomial.of(term.getValue(), time.variable());
                    return DoubleStream.concat(
                            DoubleStream.of(1 / Math.abs(term.getKey().doubleValue())),
                            time.toHalfPlane(polynomial, polynomial.degree()).roots().stream()
                                    .mapToDouble(root -> time.frequency(root.abs())));
                });
    }

    private static double[] merged(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .sorted()
                .distinct()
                .toArray();
    }
}
