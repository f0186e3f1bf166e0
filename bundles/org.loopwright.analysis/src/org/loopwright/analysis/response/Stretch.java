package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A short part of a transient, as points between which it only rises or only falls.
 *
 * @param curve the transient between the points; null for samples, which have nothing between them
 */
record Stretch(double[] times, double[] values, @Nullable UnivariateFunction curve) {
    private static final int MOST_EVALUATIONS = 2000;

    /**
     * Finds the turning points of a curve that is smooth on the scale of the stretch. Two of them are found where the
     * cubic through the ends shows the slope dipping towards zero.
     *
     * @param slope returns 0 where rounding hides its sign
     */
    static Stretch smooth(double from, double to, UnivariateFunction curve, UnivariateFunction slope) {
        double first = slope.value(from);
        double last = slope.value(to);
        double start = curve.value(from);
        double end = curve.value(to);
        DoubleStream.Builder turns = DoubleStream.builder().add(from);
        if (opposite(first, last)) {
            turns.add(root(slope, from, to));
        } else {
            double bend = 3 * (first + last) - 6 * (end - start) / (to - from);
            double place = (first - last + bend) / (2 * bend);
            double dip = first + place * (last - first - bend * (1 - place));
            if (place > 0 && place < 1 && dip / (first + last) < 0.25) {
                double middle = from + place * (to - from);
                double between = slope.value(middle);
                if (opposite(first, between)) {
                    turns.add(root(slope, from, middle));
                }
                if (opposite(between, last)) {
                    turns.add(root(slope, middle, to));
                }
            }
        }
        double[] times = turns.add(to).build().toArray();
        return new Stretch(
                times,
                Arrays.stream(times)
                        .map(time -> time == from ? start : time == to ? end : curve.value(time))
                        .toArray(),
                curve);
    }

    /** Returns the samples between two whole times. */
    static Stretch samples(double from, double to, DoubleUnaryOperator sequence) {
        double[] times = IntStream.rangeClosed(0, (int) (to - from))
                .mapToDouble(i -> from + i)
                .toArray();
        return new Stretch(times, Arrays.stream(times).map(sequence).toArray(), null);
    }

    /** Returns when a level is passed between the point at an index and the next; for samples, the later one. */
    double crossing(int index, double level) {
        UnivariateFunction known = curve;
        return known == null
                ? times[index + 1]
                : root(time -> known.value(time) - level, times[index], times[index + 1]);
    }

    private static boolean opposite(double first, double second) {
        return Math.signum(first) * Math.signum(second) < 0;
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return from == to
                ? from
                : new BrentSolver(1e-15, Math.ulp(to - from), 0).solve(MOST_EVALUATIONS, function, from, to);
    }
}
