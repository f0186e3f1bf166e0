package org.loopwright.analysis.plot;

/**
 * A set of points with one legend entry, such as the poles. A point given several times shows its multiplicity.
 *
 * @param colour an index into the renderer's palette, from 0
 */
public record Points(String name, double[] x, double[] y, Glyph glyph, int colour) implements Layer {}
