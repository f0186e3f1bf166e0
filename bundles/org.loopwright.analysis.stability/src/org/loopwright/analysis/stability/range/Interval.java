package org.loopwright.analysis.stability.range;

/** An open interval of a parameter in which the system is stable. */
public record Interval(Limit low, Limit high) {
    boolean contains(double value) {
        return low.value() < value && value < high.value();
    }

    /** A value well inside; 1 or −1 where no end gives a scale. */
    double middle() {
        double from = low.value();
        double to = high.value();
        if (Double.isInfinite(from)) {
            return Double.isInfinite(to) ? 1 : to - step(to);
        }
        return Double.isInfinite(to) ? from + step(from) : (from + to) / 2;
    }

    private static double step(double end) {
        return end == 0 ? 1 : Math.abs(end) / 2;
    }
}
