package org.loopwright.analysis.frequency;

/**
 * A frequency at which the loop's gain is 1.
 *
 * @param frequency in rad/s, above 0
 * @param degrees the lag that would take the loop to −1 there, in (−180, 180]
 */
public record PhaseMargin(double frequency, double degrees) {
    /** Returns the shortest added delay that takes the loop to −1 at this frequency, in seconds. */
    public double delay() {
        return Math.toRadians(degrees < 0 ? degrees + 360 : degrees) / frequency;
    }
}
