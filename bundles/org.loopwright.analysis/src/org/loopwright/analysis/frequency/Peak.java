package org.loopwright.analysis.frequency;

/**
 * The top of a resonance.
 *
 * @param frequency in rad/s
 * @param magnitude as a factor; infinite for a pole on the stability boundary
 */
public record Peak(double frequency, double magnitude) {
    /** Returns the magnitude in dB. */
    public double decibels() {
        return 20 * Math.log10(magnitude);
    }
}
