package org.loopwright.analysis.plot;

/**
 * A lightly filled polygon, such as a stable region or a settling band. A NaN starts another polygon.
 *
 * @param name for the legend; may be empty
 * @param colour an index into the renderer's palette, from 0
 */
public record Region(String name, double[] x, double[] y, int colour) implements Layer {}
