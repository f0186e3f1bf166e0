package org.loopwright.analysis.frequency;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.axis.AxisForm;
import org.loopwright.analysis.axis.LogValue;

/** A ratio of two polynomials with delays, along the imaginary axis. Frequencies are heights on that axis. */
record AxisRatio(AxisForm numerator, AxisForm denominator) {
    /** A frequency within this share of a root on the axis counts as that root. */
    private static final double ROOT_WIDTH = 1e-7;
    /** Over this share of the distance to the nearest root, the cubic term of a logarithm is below 0.3 %. */
    private static final double SMOOTH = 0.2;

    /** Returns the value with its continuous phase. */
    Polar at(double height) {
        return quotient(numerator.at(height), denominator.at(height));
    }

    /** Returns the value with its phase right only up to whole turns, which takes constant time with any delays. */
    Polar wrappedAt(double height) {
        return quotient(numerator.wrappedAt(height), denominator.wrappedAt(height));
    }

    private Polar quotient(LogValue above, LogValue below) {
        return new Polar(
                above.logMagnitude() - below.logMagnitude(),
                above.phase() - below.phase() - (startsNegative() ? Math.PI : 0),
                above.magnitudeSlope() - below.magnitudeSlope(),
                above.phaseSlope() - below.phaseSlope());
    }

    /** Returns whether the low-frequency gain is negative. */
    boolean startsNegative() {
        return numerator.origin().negative() != denominator.origin().negative();
    }

    /** Returns the number of integrators; differentiators count as negative. */
    int integrators() {
        return denominator.origin().order() - numerator.origin().order();
    }

    /** Returns log |K|, where the ratio starts as K/s^integrators. */
    double logLowGain() {
        return numerator.origin().logCoefficient() - denominator.origin().logCoefficient();
    }

    /** Returns the log magnitude at 0, which may be infinite. */
    double logMagnitudeAtZero() {
        return integrators() == 0 ? logLowGain() : integrators() * Double.POSITIVE_INFINITY;
    }

    int relativeDegree() {
        return denominator.degree() - numerator.degree();
    }

    /** Returns the log magnitude far up the axis; where it ripples for ever, a bound from above. */
    double logMagnitudeAtInfinity() {
        return relativeDegree() == 0 ? logHighGain() : -relativeDegree() * Double.POSITIVE_INFINITY;
    }

    /** Returns whether it is a rational function times at most one delay. */
    boolean isProduct() {
        return numerator.isProduct() && denominator.isProduct();
    }

    /** Returns the longest delay in it, or 0. */
    double longestDelay() {
        return Math.max(numerator.longestDelay(), denominator.longestDelay());
    }

    /** Returns the heights near which something happens, rising: corners, delays, and where asymptotes cross 0 dB. */
    double[] landmarks() {
        DoubleStream asymptotes =
                DoubleStream.of(Math.exp(logLowGain() / integrators()), Math.exp(logHighGain() / relativeDegree()));
        double[] all = DoubleStream.concat(Arrays.stream(corners()), asymptotes)
                .filter(height -> height > 0 && Double.isFinite(height))
                .sorted()
                .toArray();
        return all.length == 0 ? new double[] {1} : all;
    }

    /** Returns the sizes of the roots and the inverses of the delays, rising. */
    double[] corners() {
        return DoubleStream.concat(numerator.corners(), denominator.corners())
                .sorted()
                .toArray();
    }

    /** Returns a step from a height within which magnitude and phase are close to parabolas. */
    double smoothStep(double height) {
        double scale = Math.min(height, Math.min(numerator.clearance(height), denominator.clearance(height)));
        return SMOOTH * Math.max(scale, 10 * ROOT_WIDTH * height);
    }

    /** Returns whether the magnitude provably stays below a level between two heights. */
    boolean staysBelow(double logLevel, double from, double to) {
        return numerator.logUpperBound(from, to) - denominator.logLowerBound(from, to) < logLevel;
    }

    /** Returns whether a pole or a zero lies on the axis at a height above 0. */
    boolean isRoot(double height) {
        return rootsBetween(height * (1 - ROOT_WIDTH), height * (1 + ROOT_WIDTH))
                .findAny()
                .isPresent();
    }

    /** Returns the heights of the poles and zeros on the axis between two limits above 0. */
    Stream<Double> rootsBetween(double from, double to) {
        return Stream.of(numerator, denominator).flatMap(side -> side.axisRootsBetween(from, to));
    }

    private double logHighGain() {
        return numerator.logLeadingSize(true) - denominator.logLeadingSize(false);
    }
}
