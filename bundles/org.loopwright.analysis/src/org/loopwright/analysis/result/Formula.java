package org.loopwright.analysis.result;

/** An equation on a line of its own. The caption may be empty. */
public record Formula(String caption, Text math) implements Part {}
