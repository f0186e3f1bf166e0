package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;

/** Finds the zeros of a smooth function of a positive variable, from changes of sign along a grid. */
final class Scan {
    private static final int POINTS_PER_DECADE = 40;

    private Scan() {}

    /** Returns a logarithmic grid that includes both ends. */
    static double[] grid(double low, double high) {
        int steps = (int) Math.ceil(POINTS_PER_DECADE * Math.log10(high / low));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? high : low * Math.pow(high / low, (double) i / steps))
                .toArray();
    }

    /** Returns the first few changes of sign, rising. A jump across zero counts as one. */
    static double[] zeros(DoubleUnaryOperator function, double[] grid, int most) {
        List<Double> zeros = new ArrayList<>();
        double previous = Double.NaN;
        for (int i = 0; i < grid.length && zeros.size() < most; i++) {
            Cancellation.check();
            double value = function.applyAsDouble(grid[i]);
            if (previous < 0 && value >= 0 || previous > 0 && value <= 0) {
                zeros.add(bisect(function, grid[i - 1], grid[i]));
            }
            previous = value;
        }
        return zeros.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Halves the interval down to neighbouring doubles, which needs only signs and so copes with jumps. */
    static double bisect(DoubleUnaryOperator function, double from, double to) {
        double sign = Math.signum(function.applyAsDouble(from));
        double low = from;
        double high = to;
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (Math.signum(function.applyAsDouble(middle)) == sign) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
