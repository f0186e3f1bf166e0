package org.loopwright.notation.plot;

/** The values that an axis shows, from {@code min} to {@code max}. */
public record Range(double min, double max) {

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    Range times(double factor) {
        return new Range(min * factor, max * factor);
    }
}
