package org.loopwright.analysis.stability.range;

/** An open interval of a parameter in which the system is stable. */
public record Interval(Limit low, Limit high) {
    /** A value well inside. */
    double middle() {
        double from = low.value();
        double to = high.value();
        if (Double.isInfinite(from)) {
            return Double.isInfinite(to) ? 1 : to - Math.max(1, Math.abs(to));
        }
        return Double.isInfinite(to) ? from + Math.max(1, Math.abs(from)) : (from + to) / 2;
    }
}
