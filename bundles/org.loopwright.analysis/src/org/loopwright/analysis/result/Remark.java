package org.loopwright.analysis.result;

/** A sentence of explanation. A warning stands out, and on the command line it goes to standard error. */
public record Remark(String text, boolean warning) implements Part {}
