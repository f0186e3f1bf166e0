package org.loopwright.analysis.block;

/** Marks an analysis that converts or lists blocks, and so needs the sampled part too, whichever output is chosen. */
public interface OfWholeDiagram {}
