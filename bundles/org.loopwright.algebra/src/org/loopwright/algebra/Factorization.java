package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.loopwright.algebra.Expression.Factor;

/**
 * A rational function as a fraction times powers of irreducible polynomials, each with whole coefficients and a
 * positive first term in print. The factors of the denominator have negative powers.
 */
public record Factorization(Rational constant, Map<RationalFunction, Integer> powers) {
    private static final int MOST_ATTEMPTS = 10;

    public Factorization {
        powers = Collections.unmodifiableMap(new LinkedHashMap<>(powers));
    }

    /** Factors with Rings, short factors first. That is quick for a few symbols. With only one, it cannot be cancelled. */
    public static Factorization of(RationalFunction function) {
        if (function.isZero()) {
            return new Factorization(Rational.ZERO, Map.of());
        }
        Map<RationalFunction, Integer> powers = new TreeMap<>(Comparator.comparingInt(RationalFunction::termCount)
                .thenComparing(RationalFunction::toString, Names.ORDER));
        Rational constant = collect(function.space, function.above, 1, powers)
                .divide(collect(function.space, function.below, -1, powers));
        return new Factorization(constant, powers);
    }

    /** The product, such as {@code 5*(s + 3)/(s^2*(s + 10))}. */
    public Expression toExpression() {
        List<Factor> factors = new ArrayList<>(List.of(new Factor(false, Expressions.number(constant))));
        powers.forEach((base, power) ->
                factors.add(new Factor(power < 0, Expressions.power(base.toExpression(), Math.abs(power)))));
        return Expressions.quotient(factors);
    }

    /** Rings 2.5.8 draws evaluation points at random, and fails at an unlucky one with a null pointer or an assertion. */
    private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factors(
            MultivariatePolynomial<BigInteger> polynomial) {
        for (int attempt = 1; ; attempt++) {
            try {
                return MultivariateFactorization.Factor(CancellableOrder.on(polynomial));
            } catch (NullPointerException | AssertionError unlucky) {
                if (attempt == MOST_ATTEMPTS) {
                    throw new ConvergenceException(
                            "A polynomial could not be factored in " + attempt + " attempts.", unlucky);
                }
            }
        }
    }

    /** Returns the number that is left over. */
    private static Rational collect(
            PolynomialSpace space,
            MultivariatePolynomial<BigInteger> polynomial,
            int sign,
            Map<RationalFunction, Integer> powers) {
        BigInteger rest = polynomial.lc();
        // Rings leaves a monomial factor in one piece.
        Monomial<BigInteger> monomial = polynomial.monomialContent();
        for (int i = 0; i < space.atoms().size(); i++) {
            if (monomial.exponents[i] > 0) {
                powers.merge(RationalFunction.of(space.atoms().get(i)), sign * monomial.exponents[i], Integer::sum);
            }
        }
        if (polynomial.size() > 1) {
            PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts =
                    factors(polynomial.clone().divideDegreeVectorOrNull(monomial));
            TermLayout layout = new TermLayout(space, space.indexOf("s") >= 0 ? "s" : "z");
            for (int i = 0; i < parts.size(); i++) {
                MultivariatePolynomial<BigInteger> factor =
                        CancellableOrder.off(parts.get(i)).primitivePart();
                if (!factor.isConstant()) {
                    factor = layout.sorted(factor).get(0).coefficient.signum() < 0 ? factor.negate() : factor;
                    rest = rest.divide(factor.lc().pow(parts.getExponent(i)));
                    powers.merge(space.polynomial(factor), sign * parts.getExponent(i), Integer::sum);
                }
            }
        }
        return Rational.of(Polynomials.toJava(rest));
    }
}
