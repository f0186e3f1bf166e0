package org.loopwright.analysis.frequency;

/**
 * A frequency at which the loop is real and negative.
 *
 * @param frequency in rad/s
 * @param factor the factor on the loop that puts a closed-loop pole on the stability boundary there
 */
public record GainMargin(double frequency, double factor) {
    /** Returns the factor in dB. */
    public double decibels() {
        return 20 * Math.log10(factor);
    }
}
