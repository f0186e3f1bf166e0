package org.loopwright.algebra.numeric;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathIllegalStateException;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;

/**
 * Searches along one real variable, between two finite ends in either order. The units of the variable and of the
 * function do not matter: a result is accurate relative to its own size, or to the width of a bracket that reaches zero.
 * A search that fails throws a {@link ConvergenceException}.
 */
public final class ScalarSearch {
    /** Brent's method needs at worst the square of the 53 halvings that bisection does. */
    private static final int MOST_EVALUATIONS = 3000;

    /** Ends that differ by more than this factor are parted at their geometric mean. */
    private static final double WIDE = 16;

    /** The solver multiplies two values to compare their signs, so they are kept between this and its reciprocal. */
    private static final double LARGEST_VALUE = 1e150;

    private static final double GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

    private ScalarSearch() {}

    /**
     * Returns where a function changes sign, by Brent's method: about ten evaluations for a smooth function. A jump or
     * a pole across which the sign changes counts too, so values may be infinite, but not NaN.
     */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        return root(function, from, to, 0);
    }

    /** Like {@link #root(DoubleUnaryOperator, double, double)}, but content with a share of the bracket's width. */
    public static double root(DoubleUnaryOperator function, double from, double to, double share) {
        double atFrom = valueOf(function, from);
        double atTo = valueOf(function, to);
        if (atFrom == 0 || atTo == 0 || from == to) {
            return atFrom == 0 ? from : to;
        }
        if (!opposite(atFrom, atTo)) {
            throw new ConvergenceException(failure("a root", from, to, "has the same sign at both ends"));
        }
        return solve(function, from, atFrom, to, atTo, share);
    }

    /** Returns a root if the function has opposite signs at the ends, and otherwise nothing. */
    public static OptionalDouble rootIfBracketed(DoubleUnaryOperator function, double from, double to) {
        double atFrom = valueOf(function, from);
        double atTo = valueOf(function, to);
        return opposite(atFrom, atTo)
                ? OptionalDouble.of(solve(function, from, atFrom, to, atTo, 0))
                : OptionalDouble.empty();
    }

    /**
     * Returns the first few changes of sign along a grid, in its order. Two between neighbouring points are missed, so
     * the result is only as sure as the grid. A step that has NaN at an end is left out.
     */
    public static double[] roots(DoubleUnaryOperator function, double[] grid, int most) {
        DoubleStream.Builder roots = DoubleStream.builder();
        double previous = Double.NaN;
        for (int i = 0, found = 0; i < grid.length && found < most; i++) {
            Cancellation.check();
            double value = function.applyAsDouble(grid[i]);
            if (previous < 0 && value >= 0 || previous > 0 && value <= 0) {
                roots.add(value == 0 ? grid[i] : solve(function, grid[i - 1], previous, grid[i], value, 0));
                found++;
            }
            previous = value;
        }
        return roots.build().toArray();
    }

    /**
     * Returns the last value at which a condition holds, on the way from one where it does to one where it does not.
     * The ends are not tested. Bisection takes one test for each bit of the accuracy.
     *
     * @param accuracy a share of the result, such as {@link Tolerances#ROUNDING}; 0 asks for neighbouring doubles
     */
    public static double boundary(DoublePredicate condition, double inside, double outside, double accuracy) {
        double floor = resolution(inside, outside);
        double holds = inside;
        double fails = outside;
        while (Math.abs(holds - fails) > Math.max(floor, accuracy * Math.abs(holds))) {
            Cancellation.check();
            double middle = middle(holds, fails);
            if (middle == holds || middle == fails) {
                break;
            }
            if (condition.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }

    /**
     * Returns the place of a local maximum that is no lower than the value at a start between the ends, by golden
     * section. A smooth top is flat, so its place has half the digits of its height; a root of the slope has them all.
     */
    public static double maximum(DoubleUnaryOperator function, double from, double start, double to) {
        double accuracy = Tolerances.ROUNDING * Math.abs(to - from)
                + Tolerances.LAST_PLACES * Math.max(Math.abs(from), Math.abs(to));
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double best = start;
        double height = valueOf(function, start);
        while (high - low > accuracy) {
            double probe = best + GOLDEN_SECTION * ((high - best > best - low ? high : low) - best);
            double value = valueOf(function, probe);
            double worse = value > height ? best : probe;
            best = value > height ? probe : best;
            height = Math.max(height, value);
            low = worse < best ? worse : low;
            high = worse < best ? high : worse;
        }
        return best;
    }

    /** Returns points in equal ratios from one positive end to a higher one, both included. */
    public static double[] logarithmicGrid(double low, double high, int pointsPerDecade) {
        // Rounding must not add a step to a whole number of decades, or the grid would depend on the unit.
        int steps = (int) Math.ceil(pointsPerDecade * Math.log10(high / low) * (1 - Tolerances.ROUNDING));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? high : low * Math.pow(high / low, (double) i / steps))
                .toArray();
    }

    private static double solve(
            DoubleUnaryOperator function, double from, double atFrom, double to, double atTo, double share) {
        if (isWide(from, to)) {
            double middle = middle(from, to);
            double value = valueOf(function, middle);
            if (value == 0) {
                return middle;
            }
            return opposite(atFrom, value)
                    ? solve(function, from, atFrom, middle, value, share)
                    : solve(function, middle, value, to, atTo, share);
        }
        double unit = Math.min(Math.min(Math.abs(atFrom), Math.abs(atTo)), Double.MAX_VALUE);
        double accuracy = Math.max(resolution(from, to), share * Math.abs(to - from));
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        if (Math.nextUp(low) == high) {
            return Math.abs(atFrom) < Math.abs(atTo) ? from : to;
        }
        try {
            return new BrentSolver(Tolerances.LAST_PLACES / 2, accuracy, 0)
                    .solve(
                            MOST_EVALUATIONS,
                            x -> bounded(x == from ? atFrom : x == to ? atTo : valueOf(function, x), unit),
                            low,
                            high);
        } catch (MathIllegalStateException e) {
            throw new ConvergenceException(failure("a root", from, to, "does not settle"), e);
        }
    }

    private static double bounded(double value, double unit) {
        return Math.signum(value) * Math.max(1 / LARGEST_VALUE, Math.min(LARGEST_VALUE, Math.abs(value) / unit));
    }

    /** The distance below which points are not told apart. It matters only for a result at or near zero. */
    private static double resolution(double from, double to) {
        return Math.signum(from) * Math.signum(to) > 0 ? Double.MIN_VALUE : Math.ulp(to - from);
    }

    private static double middle(double from, double to) {
        return isWide(from, to)
                ? Math.signum(from) * Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to))
                : from / 2 + to / 2;
    }

    private static boolean isWide(double from, double to) {
        return from != 0 && to != 0 && (from / to > WIDE || to / from > WIDE);
    }

    private static boolean opposite(double first, double second) {
        return Math.signum(first) * Math.signum(second) < 0;
    }

    private static double valueOf(DoubleUnaryOperator function, double x) {
        Cancellation.check();
        double value = function.applyAsDouble(x);
        if (Double.isNaN(value)) {
            throw new ConvergenceException("A numerical search failed: its function has no value at " + x + ".");
        }
        return value;
    }

    private static String failure(String goal, double from, double to, String fault) {
        return "The search for " + goal + " between " + from + " and " + to + " failed: the function " + fault + ".";
    }
}
