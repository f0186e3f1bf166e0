package org.loopwright.analysis.integration;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.numeric.ScalarSearch;

/** A signal over one step of an integration, as a {@link Legendre} series. Beyond its ends it keeps their values. */
public record Segment(double from, double to, double[] series) {
    public double at(double time) {
        return Legendre.value(series, place(time));
    }

    public DoubleUnaryOperator slope() {
        double[] slope = Legendre.derivative(series);
        return time -> Legendre.value(slope, place(time)) * 2 / (to - from);
    }

    public double mean() {
        return series[0];
    }

    /** Returns a bound on the distance from the mean. */
    public double spread() {
        return Legendre.spread(series);
    }

    /** Returns every time at which the signal turns round. */
    public double[] turningPoints() {
        double[] ends = Legendre.monotoneEnds(series);
        return Arrays.stream(ends, 1, ends.length - 1).map(this::time).toArray();
    }

    /** Returns when the signal, which starts between two levels, first passes one of them; infinity if it does not. */
    public double firstExit(double low, double high) {
        if (mean() - spread() >= low && mean() + spread() <= high) {
            return Double.POSITIVE_INFINITY;
        }
        double[] ends = Legendre.monotoneEnds(series);
        for (int i = 1; i < ends.length; i++) {
            double value = at(time(ends[i]));
            if (value < low || value > high) {
                double level = value < low ? low : high;
                return ScalarSearch.root(time -> at(time) - level, time(ends[i - 1]), time(ends[i]));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    double middle() {
        return (from + to) / 2;
    }

    private double place(double time) {
        return time <= from ? -1 : time >= to ? 1 : 2 * (time - from) / (to - from) - 1;
    }

    private double time(double place) {
        return place == 1 ? to : from + (place + 1) * (to - from) / 2;
    }
}
