package org.loopwright.analysis.frequency;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.result.Numbers;

/**
 * Walks up the axis and splits the magnitude or the phase into monotone pieces, for responses whose delays rule out
 * polynomial equations. Steps shrink with the distance to the nearest pole or zero, and each turning point is located
 * as a root of the analytic derivative, so that two crossings close together are both seen.
 */
final class Sweep {
    /** A value within this of a level is not trusted to be on either side of it. */
    private static final double NOISE = 1e-11;

    /** A fraction of a second's work. */
    private static final int MOST_STEPS = 20_000;
    /** This factor beyond its landmarks, a response differs from its asymptotes only in digits that are not shown. */
    private static final double REACH = 1e6;
    /** The ratio of the ends of a stretch that is skipped at once; over a longer one the bounds are too loose. */
    private static final double LEAP = 1.25;

    /** The end of a monotone piece. */
    record Knot(double height, double value, double slope, boolean turningPoint) {}

    private final AxisRatio ratio;
    private final boolean phase;
    private final double end;
    private final Deque<Knot> ahead = new ArrayDeque<>();
    private double floor = Double.NEGATIVE_INFINITY;
    private Knot last;
    private Knot anchor;
    private int steps;

    private Sweep(AxisRatio ratio, boolean phase) {
        this.ratio = ratio;
        this.phase = phase;
        double[] landmarks = ratio.landmarks();
        end = landmarks[landmarks.length - 1] * REACH;
        last = knot(landmarks[0] / REACH, false);
        anchor = last;
    }

    /** Returns the sentence that tells the user where a sweep looks. */
    static String describe(AxisRatio ratio) {
        double[] landmarks = ratio.landmarks();
        return "With a delay inside a sum, crossovers and peaks come from a sweep between "
                + Numbers.frequency(landmarks[0] / REACH, 2) + " and at most "
                + Numbers.frequency(landmarks[landmarks.length - 1] * REACH, 2) + ", in up to " + MOST_STEPS
                + " steps that shrink near poles and zeros.";
    }

    /** Follows the log magnitude. */
    static Sweep ofMagnitude(AxisRatio ratio) {
        return new Sweep(ratio, false);
    }

    /** Follows the phase, counted in turns from −180°, so that the ratio is negative at each whole number. */
    static Sweep ofPhase(AxisRatio ratio) {
        return new Sweep(ratio, true);
    }

    /** Lets the sweep leap over stretches where the log magnitude provably stays below a level. */
    void skipBelow(double logLevel) {
        floor = logLevel;
    }

    /** Returns whether the sweep has neither passed all features of the response nor used up its steps. */
    boolean hasNext() {
        return !ahead.isEmpty() || last.height() < end && !gaveUp();
    }

    boolean gaveUp() {
        return steps >= MOST_STEPS;
    }

    double height() {
        return last.height();
    }

    Knot next() {
        if (ahead.isEmpty()) {
            Cancellation.check();
            steps++;
            double from = last.height();
            boolean leap = last.value() < floor && ratio.staysBelow(floor, from, from * LEAP);
            Knot next = knot(leap ? from * LEAP : from + ratio.smoothStep(from), false);
            if (!leap && last.slope() * next.slope() < 0) {
                ahead.add(knot(solve(height -> knot(height, false).slope(), from, next.height()), true));
            }
            ahead.add(next);
            last = next;
        }
        return ahead.remove();
    }

    /**
     * Goes one piece further and returns the heights at which the value met a level on the way, at most {@code most}.
     *
     * @param level for the magnitude; the levels of the phase are the whole numbers
     */
    List<Double> nextCrossings(double level, int most) {
        Knot knot = next();
        if (isOnLevel(knot, level)) {
            boolean touches = knot.turningPoint()
                    && !isOnLevel(anchor, level)
                    && !isOnLevel(last, level)
                    && levelsBetween(anchor, last, level).findAny().isEmpty();
            return touches ? List.of(knot.height()) : List.of();
        }
        Knot from = anchor;
        anchor = knot;
        return levelsBetween(from, knot, level)
                .limit(most)
                .mapToObj(each -> solve(height -> knot(height, false).value() - each, from.height(), knot.height()))
                .toList();
    }

    private boolean isOnLevel(Knot knot, double level) {
        return !(Math.abs(knot.value() - (phase ? Math.rint(knot.value()) : level)) > NOISE);
    }

    /** Returns the levels strictly between two values, in the order in which they are met. */
    private DoubleStream levelsBetween(Knot from, Knot to, double level) {
        double direction = Math.signum(to.value() - from.value());
        double first = phase ? direction * Math.ceil(direction * from.value() + NOISE) : level;
        return DoubleStream.iterate(first, each -> direction * (to.value() - each) > 0, each -> each + direction)
                .limit(phase ? Long.MAX_VALUE : 1)
                .filter(each -> direction * (each - from.value()) > NOISE / 2);
    }

    private Knot knot(double height, boolean turningPoint) {
        Polar value = phase ? ratio.at(height) : ratio.wrappedAt(height);
        return phase
                ? new Knot(height, value.phase() / (2 * Math.PI) + 0.5, value.phaseSlope(), turningPoint)
                : new Knot(height, value.logMagnitude(), value.magnitudeSlope(), turningPoint);
    }

    private static double solve(DoubleUnaryOperator function, double from, double to) {
        // The arc tangent keeps the values finite beside a pole; exactly on one they are not a number.
        return ScalarSearch.root(
                height -> {
                    double value = Math.atan(function.applyAsDouble(height));
                    return Double.isNaN(value) ? 0 : value;
                },
                from,
                to);
    }
}
