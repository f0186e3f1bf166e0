package org.loopwright.analysis.nonlinear.element;

/**
 * The law that an element obeys for a while, and the range in which one quantity must stay for it to hold.
 *
 * @param name for people, such as "upper limit"
 * @param slope with {@code offset}, the output is slope × input + offset; while sliding, the input stays at the offset
 */
public record ElementMode(String name, double slope, double offset, Watch watch, double low, double high) {
    /** The quantity whose range is watched. */
    public enum Watch {
        INPUT,
        /** The input's derivative. */
        RATE,
        /** The output of an element that slides: it is whatever keeps the input at a jump of the characteristic. */
        OUTPUT
    }

    static final double FAR = Double.POSITIVE_INFINITY;

    static ElementMode piece(String name, double low, double high, double slope, double offset) {
        return new ElementMode(name, slope, offset, Watch.INPUT, low, high);
    }

    public boolean slides() {
        return watch == Watch.OUTPUT;
    }

    double output(double input) {
        return slope * input + offset;
    }

    /** This mode with its range widened to a value that rounding has put just outside it. */
    ElementMode including(double value) {
        return new ElementMode(name, slope, offset, watch, Math.min(low, value), Math.max(high, value));
    }
}
