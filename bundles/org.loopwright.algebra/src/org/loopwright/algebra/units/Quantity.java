package org.loopwright.algebra.units;

/**
 * A value as it was read.
 *
 * @param value an expression with no unit in it, in SI base units
 * @param unit empty if none was given
 * @param doubt a sentence on another likely reading, or empty
 */
public record Quantity(String value, String unit, String doubt) {}
