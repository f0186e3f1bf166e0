package org.loopwright.algebra.polynomial;

import cc.redberry.rings.Integers;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.PolynomialSpace;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial.Factor;

/** Common divisors and factors of polynomials, by way of Rings. */
final class Factoring {
    /** Each rules out short factors for about one in five of the polynomials that have none. */
    private static final int[] SCREENING_PRIMES = {
        11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89
    };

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

    /** The poles of a step, at 1 or at 0, are taken out first, since most transforms have no other short factor. */
    static List<Polynomial> linearAndQuadratic(Polynomial squareFree) {
        List<Polynomial> steps = Stream.of(Polynomial.of(-1, 1), Polynomial.of(0, 1))
                .filter(factor ->
                        squareFree.divideAndRemainder(factor).remainder().isZero())
                .toList();
        Polynomial rest = steps.stream().reduce(squareFree, Polynomial::divide);
        return rest.degree() > 2 && Arrays.stream(SCREENING_PRIMES).anyMatch(prime -> hasNoShortFactor(rest, prime))
                ? steps
                : irreducible(squareFree).stream()
                        .map(Factor::polynomial)
                        .filter(factor -> factor.degree() <= 2)
                        .toList();
    }

    /** Modulo p, a factor of degree 1 or 2 has its roots in the field of p² elements, and so shares them with x^(p²) - x. */
    private static boolean hasNoShortFactor(Polynomial polynomial, int prime) {
        java.math.BigInteger modulus = java.math.BigInteger.valueOf(prime);
        UnivariatePolynomialZp64 image = UnivariatePolynomialZp64.create(
                prime,
                Arrays.stream(polynomial.whole())
                        .mapToLong(each -> each.mod(modulus).longValue())
                        .toArray());
        if (image.degree() < polynomial.degree()) {
            return false;
        }
        UnivariatePolynomialZp64 x = image.createMonomial(1);
        UnivariatePolynomialZp64 power =
                UnivariatePolynomialArithmetic.polyPowMod(x, (long) prime * prime, image.monic(), true);
        return UnivariateGCD.PolynomialGCD(image, power.subtract(x)).degree() == 0;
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
