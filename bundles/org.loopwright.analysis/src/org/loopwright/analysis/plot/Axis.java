package org.loopwright.analysis.plot;

/**
 * An axis of a plot.
 *
 * @param unit empty for a pure number; a viewer may show {@link #RAD_PER_S} in Hz, and ticks {@link #DEGREES} at
 *     multiples of 15, 45 or 90
 * @param min the lower end at first sight, or NaN to fit the data; grid curves never count as data
 * @param max the upper end, likewise
 */
public record Axis(String label, String unit, boolean logarithmic, double min, double max) {
    /** The unit of angular frequency. */
    public static final String RAD_PER_S = "rad/s";

    /** The unit of phase. */
    public static final String DEGREES = "°";

    /** Returns a linear axis that fits the data. */
    public static Axis linear(String label, String unit) {
        return new Axis(label, unit, false, Double.NaN, Double.NaN);
    }

    /** Returns a logarithmic axis that fits the data. */
    public static Axis log(String label, String unit) {
        return new Axis(label, unit, true, Double.NaN, Double.NaN);
    }

    /** Returns this axis with a range of its own; data beyond it is clipped until the user zooms out. */
    public Axis between(double low, double high) {
        return new Axis(label, unit, logarithmic, low, high);
    }

    /** Returns the label with its unit, such as "Frequency (rad/s)". */
    public String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
