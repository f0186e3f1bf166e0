package org.loopwright.analysis.result;

/** Starts a section of a result. */
public record Heading(String text) implements Part {}
