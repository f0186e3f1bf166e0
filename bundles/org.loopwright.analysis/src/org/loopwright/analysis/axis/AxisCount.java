package org.loopwright.analysis.axis;

/**
 * How many roots of a {@link QuasiPolynomial} lie to the right of the imaginary axis, and on it.
 *
 * @param unstable infinite for an endless chain of them, and NaN if they cannot be counted
 * @param exact false if a root counts as on the axis because doubles cannot tell it from there
 */
public record AxisCount(double unstable, int boundary, boolean exact) {}
