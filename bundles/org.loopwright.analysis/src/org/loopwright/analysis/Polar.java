package org.loopwright.analysis;

/**
 * The value of a function at s = jω, as logarithms so that no order overflows.
 *
 * @param logMagnitude the natural logarithm
 * @param phase in radians, continuous in ω
 * @param magnitudeSlope the derivative of {@code logMagnitude} by ω
 * @param phaseSlope the derivative of {@code phase} by ω
 */
public record Polar(double logMagnitude, double phase, double magnitudeSlope, double phaseSlope) {
    private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

    /** Returns the product. */
    public Polar times(Polar other) {
        return new Polar(
                logMagnitude + other.logMagnitude,
                phase + other.phase,
                magnitudeSlope + other.magnitudeSlope,
                phaseSlope + other.phaseSlope);
    }

    /** Returns the quotient. */
    public Polar over(Polar other) {
        return new Polar(
                logMagnitude - other.logMagnitude,
                phase - other.phase,
                magnitudeSlope - other.magnitudeSlope,
                phaseSlope - other.phaseSlope);
    }

    /** Returns this value turned by an angle in radians. */
    public Polar turned(double angle) {
        return new Polar(logMagnitude, phase + angle, magnitudeSlope, phaseSlope);
    }

    /** Returns the magnitude as a factor. */
    public double magnitude() {
        return Math.exp(logMagnitude);
    }

    /** Returns the magnitude in dB. */
    public double decibels() {
        return DECIBELS_PER_NEPER * logMagnitude;
    }

    /** Returns the phase in degrees. */
    public double degrees() {
        return Math.toDegrees(phase);
    }

    /** Returns the real part. */
    public double re() {
        return magnitude() * Math.cos(phase);
    }

    /** Returns the imaginary part. */
    public double im() {
        return magnitude() * Math.sin(phase);
    }

    /** Returns the angle that differs from one by whole turns and lies nearest to another. */
    public static double nearestTurn(double angle, double near) {
        return angle + 2 * Math.PI * Math.rint((near - angle) / (2 * Math.PI));
    }
}
