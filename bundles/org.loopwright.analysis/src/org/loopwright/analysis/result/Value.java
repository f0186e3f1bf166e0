package org.loopwright.analysis.result;

/** A named quantity with its unit, such as "Bandwidth" and "13.7 rad/s". Presenters align neighbouring values. */
public record Value(String label, Text value) implements Part {}
