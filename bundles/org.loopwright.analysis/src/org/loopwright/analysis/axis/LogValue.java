package org.loopwright.analysis.axis;

/** The logarithm of a value at jω and its derivative by ω, part by part; results hand it out as a {@code Polar}. */
public record LogValue(double logMagnitude, double phase, double magnitudeSlope, double phaseSlope) {
    LogValue times(LogValue other) {
        return new LogValue(
                logMagnitude + other.logMagnitude,
                phase + other.phase,
                magnitudeSlope + other.magnitudeSlope,
                phaseSlope + other.phaseSlope);
    }

    LogValue turned(double angle) {
        return new LogValue(logMagnitude, phase + angle, magnitudeSlope, phaseSlope);
    }
}
