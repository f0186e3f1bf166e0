package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import java.util.List;
import java.util.Random;

/**
 * Greatest common divisors of polynomials over the integers.
 *
 * <p>Most pairs share a monomial at most. That is proved in one pass over the terms, from one univariate image modulo
 * a prime for each variable: if the images are coprime and one keeps its degree, no common factor holds that variable.
 * Only the other pairs go to Rings, whose algorithms take long to load.
 */
final class CommonDivisor {
    private static final long PRIME = 2_147_483_629L;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

    private CommonDivisor() {}

    /** Neither polynomial may be zero. The sign of the result is arbitrary. */
    static MultivariatePolynomial<BigInteger> of(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        if (first.isOne() || second.isOne()) {
            return first.createOne();
        }
        Cancellation.check();
        MultivariatePolynomial<BigInteger> monomial = first.create(commonMonomial(first, second));
        if (first.size() == 1 || second.size() == 1) {
            return monomial;
        }
        MultivariatePolynomial<BigInteger> a = Polynomials.divide(first, monomial);
        MultivariatePolynomial<BigInteger> b = Polynomials.divide(second, monomial);
        if (a.equals(b)) {
            return first;
        }
        return areCoprime(a, b) ? monomial : Library.gcd(a, b).multiply(monomial);
    }

    private static Monomial<BigInteger> commonMonomial(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        int[] exponents = first.lt().exponents.clone();
        BigInteger a = first.lc().abs();
        BigInteger b = second.lc().abs();
        BigInteger content = a.bitLength() < b.bitLength() ? a : b;
        for (MultivariatePolynomial<BigInteger> polynomial : List.of(first, second)) {
            for (Monomial<BigInteger> term : polynomial) {
                content = content.isOne() ? content : content.gcd(term.coefficient);
                for (int i = 0; i < exponents.length; i++) {
                    exponents[i] = Math.min(exponents[i], term.exponents[i]);
                }
            }
        }
        return new Monomial<>(exponents, content);
    }

    private static boolean areCoprime(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        long[] point = new Random(1).longs(first.nVariables, 2, PRIME).toArray();
        long[][] firstImages = images(first, point);
        long[][] secondImages = images(second, point);
        for (int i = 0; i < point.length; i++) {
            long[] a = firstImages[i];
            long[] b = secondImages[i];
            if (a.length > 1 && b.length > 1 && (a[a.length - 1] == 0 || degreeOfGcd(a, b) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** For each variable, the polynomial in t that results from the point with that coordinate multiplied by t. */
    private static long[][] images(MultivariatePolynomial<BigInteger> polynomial, long[] point) {
        int[] degrees = polynomial.degrees();
        long[][] images = new long[point.length][];
        for (int i = 0; i < point.length; i++) {
            images[i] = new long[degrees[i] + 1];
        }
        for (Monomial<BigInteger> term : polynomial) {
            long value = term.coefficient.mod(BIG_PRIME).longValue();
            for (int i = 0; i < point.length; i++) {
                value = timesPower(value, point[i], term.exponents[i]);
            }
            for (int i = 0; i < point.length; i++) {
                images[i][term.exponents[i]] = (images[i][term.exponents[i]] + value) % PRIME;
            }
        }
        return images;
    }

    /** Euclid's algorithm, in place. */
    private static int degreeOfGcd(long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        int degreeA = degree(a, a.length - 1);
        int degreeB = degree(b, b.length - 1);
        while (degreeB >= 0) {
            long inverse = timesPower(1, b[degreeB], PRIME - 2);
            while (degreeA >= degreeB) {
                long factor = PRIME - a[degreeA] * inverse % PRIME;
                for (int i = 0; i <= degreeB; i++) {
                    a[degreeA - i] = (a[degreeA - i] + factor * b[degreeB - i]) % PRIME;
                }
                degreeA = degree(a, degreeA);
            }
            long[] remainder = a;
            int remainderDegree = degreeA;
            a = b;
            degreeA = degreeB;
            b = remainder;
            degreeB = remainderDegree;
        }
        return degreeA;
    }

    private static int degree(long[] coefficients, int atMost) {
        int degree = atMost;
        while (degree >= 0 && coefficients[degree] == 0) {
            degree--;
        }
        return degree;
    }

    private static long timesPower(long factor, long base, long exponent) {
        long result = factor;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : result * square % PRIME;
            square = square * square % PRIME;
        }
        return result;
    }

    /** Apart, so that Rings' algorithms are loaded only when they run. */
    private static final class Library {
        static MultivariatePolynomial<BigInteger> gcd(
                MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
            int variable = first.univariateVariable();
            if (variable >= 0 && variable == second.univariateVariable()) {
                return MultivariatePolynomial.asMultivariate(
                        UnivariateGCD.PolynomialGCD(first.asUnivariate(), second.asUnivariate())
                                .primitivePart(),
                        first.nVariables,
                        variable,
                        first.ordering);
            }
            return MultivariateGCD.PolynomialGCD(
                    first.clone().primitivePart(), second.clone().primitivePart());
        }
    }
}
