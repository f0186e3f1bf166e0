package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;

/**
 * The lexicographic order of terms, with a check for {@link Cancellation}. Rings has no such checks, but it keeps terms
 * sorted and hands their order on to every polynomial that it derives, modular images too. So this reaches its inner loops.
 */
enum CancellableOrder implements Comparator<DegreeVector> {
    LEX;

    /** Returns a copy, on which the algorithms of Rings can be cancelled. */
    static MultivariatePolynomial<BigInteger> on(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.setOrdering(LEX);
    }

    /** Returns a result of such an algorithm in the order that all other polynomials have. */
    static MultivariatePolynomial<BigInteger> off(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.setOrdering(MonomialOrder.LEX);
    }

    @Override
    public int compare(DegreeVector first, DegreeVector second) {
        Cancellation.check();
        return MonomialOrder.LEX.compare(first, second);
    }
}
