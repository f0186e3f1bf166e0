package org.loopwright.algebra.polynomial;

import org.loopwright.algebra.Rational;

/**
 * A root, and an exact point far closer to it than to any other root of the same multiplicity, even to one that rounds
 * to the same doubles. Newton's method on the square-free factor converges from that point.
 */
public record IsolatedRoot(Root root, Rational re, Rational im) {}
