package org.loopwright.analysis.nonlinear.motion;

import org.loopwright.algebra.polynomial.Polynomial;

/**
 * The way from a sampler into the continuous part: a function of z turns the samples into the weights of impulses, and each
 * impulse moves the state.
 *
 * @param jump what an impulse of weight 1 adds to the state
 */
public record SampledPath(Polynomial above, Polynomial below, double[] jump) {}
