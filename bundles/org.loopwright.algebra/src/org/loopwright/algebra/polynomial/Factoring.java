package org.loopwright.algebra.polynomial;

import cc.redberry.rings.Integers;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.loopwright.algebra.PolynomialSpace;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial.Factor;

/** Common divisors and factors of polynomials, by way of Rings. */
final class Factoring {
    private Factoring() {}

    static Polynomial gcd(Polynomial first, Polynomial second) {
        if (first.degree() == 0 || second.degree() == 0) {
            return Polynomial.ONE;
        }
        return fromRings(PolynomialSpace.gcd(
                        MultivariatePolynomial.asMultivariate(toRings(first), 1, 0, MonomialOrder.LEX),
                        MultivariatePolynomial.asMultivariate(toRings(second), 1, 0, MonomialOrder.LEX))
                .asUnivariate());
    }

    /** Yun's algorithm, which needs a single quick gcd where all roots are simple. */
    static List<Factor> squareFree(Polynomial polynomial) {
        List<Factor> factors = new ArrayList<>();
        if (polynomial.degree() < 1) {
            return factors;
        }
        Polynomial common = polynomial.gcd(polynomial.derivative());
        Polynomial rest = polynomial.divide(common);
        Polynomial slope = polynomial.derivative().divide(common);
        for (int multiplicity = 1; rest.degree() > 0; multiplicity++) {
            Polynomial difference = slope.subtract(rest.derivative());
            Polynomial factor = rest.gcd(difference);
            if (factor.degree() > 0) {
                factors.add(new Factor(factor, multiplicity));
            }
            rest = rest.divide(factor);
            slope = difference.divide(factor);
        }
        return factors;
    }

    static List<Factor> irreducible(Polynomial polynomial) {
        List<Factor> factors = new ArrayList<>();
        for (Factor part : squareFree(polynomial)) {
            if (part.polynomial().degree() == 1) {
                factors.add(part);
            } else {
                for (UnivariatePolynomial<BigInteger> factor :
                        UnivariateFactorization.FactorInZ(toRings(part.polynomial())).factors) {
                    factors.add(new Factor(fromRings(factor).monic(), part.multiplicity()));
                }
            }
        }
        // Rings' order depends on random choices.
        factors.sort(Comparator.comparingInt(
                        (Factor factor) -> factor.polynomial().degree())
                .thenComparing((a, b) -> Arrays.compare(
                        a.polynomial().coefficients().toArray(Rational[]::new),
                        b.polynomial().coefficients().toArray(Rational[]::new))));
        return factors;
    }

    private static UnivariatePolynomial<BigInteger> toRings(Polynomial polynomial) {
        return UnivariatePolynomial.create(
                Integers.Integers,
                Arrays.stream(polynomial.whole()).map(BigInteger::new).toArray(BigInteger[]::new));
    }

    private static Polynomial fromRings(UnivariatePolynomial<BigInteger> polynomial) {
        java.math.BigInteger[] whole = new java.math.BigInteger[polynomial.degree() + 1];
        Arrays.setAll(whole, i -> new java.math.BigInteger(polynomial.get(i).toByteArray()));
        return Polynomial.of(Rational.ONE, whole);
    }
}
