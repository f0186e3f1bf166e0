package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;

/**
 * Lowest terms where coefficients hold square roots of numbers: {@code 1/sqrt(2)} is {@code sqrt(2)/2}, and
 * {@code (s^2 - 2)/(s + sqrt(2))} is {@code s - sqrt(2)}. Only the denominator's leading coefficient is made rational,
 * since doing so for all of it would add poles.
 */
final class Surds {
    // Each root may double the number of terms, and the degree of a norm. Past these sizes the value is still exact.
    private static final int MOST_ROOTS = 6;
    private static final int MOST_ROOTS_TO_CANCEL = 3;
    private static final int MOST_TERMS_TO_CANCEL = 100;

    private Surds() {}

    static RationalFunction normalize(RationalFunction function) {
        if (function.below.isConstant() || !function.space.atoms().get(0).isSurd()) {
            return function;
        }
        SurdRing ring = new SurdRing(function.space);
        if (ring.roots() > MOST_ROOTS) {
            return function;
        }
        MultivariatePolynomial<BigInteger> factor = ring.rationalizer(ring.leadingNumber(function.below));
        if (!factor.isOne()) {
            return NormalForm.of(
                    function.space, ring.multiply(function.above, factor), ring.multiply(function.below, factor));
        }
        if (ring.roots() > MOST_ROOTS_TO_CANCEL || function.termCount() > MOST_TERMS_TO_CANCEL) {
            return function;
        }
        // A common factor shows in the norms, which have no roots and are quickly found coprime.
        MultivariatePolynomial<BigInteger> hint =
                CommonDivisor.of(ring.norm(function.above), ring.norm(function.below));
        MultivariatePolynomial<BigInteger> common = ring.gcd(ring.gcd(hint, function.below), function.above);
        return ring.isNumber(common)
                ? function
                : NormalForm.of(
                        function.space, ring.divide(function.above, common), ring.divide(function.below, common));
    }
}
