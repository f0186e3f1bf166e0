package org.loopwright.analysis.response;

/** A multiple of Dirac's δ(t - time), or of one of its derivatives. */
public record Impulse(double time, int derivative, double weight) {}
