package org.loopwright.analysis.plot;

/** A measured distance, drawn as a labelled bar between two points, such as a gain margin or a rise time. */
public record Span(String label, double x1, double y1, double x2, double y2) implements Layer {}
