package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.numeric.ScalarSearch;

/**
 * A short part of a transient, as points between which it only rises or only falls.
 *
 * @param curve the transient between the points; null for samples, which have nothing between them
 */
record TurningPoints(
        double[] times, double[] values, @Nullable DoubleUnaryOperator curve) {
    /** The slope is looked at where the cubic's comes this near to zero, as a share of the sum of the slopes at the ends. */
    private static final double NEAR_ZERO = 0.25;

    /**
     * Finds the turning points of a curve that is smooth on the scale of the stretch. Two of them are found where the
     * cubic through the ends shows the slope dipping towards zero.
     *
     * @param slope returns 0 where rounding hides its sign
     */
    static TurningPoints smooth(double from, double to, DoubleUnaryOperator curve, DoubleUnaryOperator slope) {
        double first = slope.applyAsDouble(from);
        double last = slope.applyAsDouble(to);
        double start = curve.applyAsDouble(from);
        double end = curve.applyAsDouble(to);
        double[] times = {from, to, to, to};
        int turns = 0;
        if (opposite(first, last)) {
            times[++turns] = ScalarSearch.root(slope, from, to);
        } else {
            double bend = 3 * (first + last) - 6 * (end - start) / (to - from);
            double place = (first - last + bend) / (2 * bend);
            double dip = first + place * (last - first - bend * (1 - place));
            if (place > 0 && place < 1 && dip / (first + last) < NEAR_ZERO) {
                double middle = from + place * (to - from);
                double between = slope.applyAsDouble(middle);
                if (opposite(first, between)) {
                    times[++turns] = ScalarSearch.root(slope, from, middle);
                }
                if (opposite(between, last)) {
                    times[++turns] = ScalarSearch.root(slope, middle, to);
                }
            }
        }
        double[] values = new double[turns + 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = i == 0 ? start : i > turns ? end : curve.applyAsDouble(times[i]);
        }
        return new TurningPoints(Arrays.copyOf(times, values.length), values, curve);
    }

    /** Returns the samples between two whole times. */
    static TurningPoints samples(double from, double to, DoubleUnaryOperator sequence) {
        double[] times = IntStream.rangeClosed(0, (int) (to - from))
                .mapToDouble(i -> from + i)
                .toArray();
        return new TurningPoints(times, Arrays.stream(times).map(sequence).toArray(), null);
    }

    /** Returns when a level is passed between the point at an index and the next; for samples, the later one. */
    double crossing(int index, double level) {
        DoubleUnaryOperator known = curve;
        return known == null
                ? times[index + 1]
                : ScalarSearch.root(time -> known.applyAsDouble(time) - level, times[index], times[index + 1]);
    }

    private static boolean opposite(double first, double second) {
        return Math.signum(first) * Math.signum(second) < 0;
    }
}
