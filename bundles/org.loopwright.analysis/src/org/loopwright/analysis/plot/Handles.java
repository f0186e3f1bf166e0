package org.loopwright.analysis.plot;

/**
 * Points that the user can drag to set a parameter: the closed-loop poles on a root locus. They run along those curves
 * of the panel whose {@linkplain Curve#trace() trace} is named like the parameter, and the trace's value at the point
 * nearest the pointer becomes the parameter's value. Where nothing can be dragged they are drawn as squares.
 */
public record Handles(String name, double[] x, double[] y, String parameter) implements Layer {}
