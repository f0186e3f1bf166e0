package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.modular.PrimeField;

/**
 * Greatest common divisors of polynomials over the integers.
 *
 * <p>Most pairs share a monomial at most. That is proved in one pass over the terms, from one univariate image modulo
 * a prime for each variable: if the images are coprime and one keeps its degree, no common factor holds that variable.
 * The divisor then divides every coefficient with respect to such variables, and these are far smaller. Only what is
 * left with several variables goes to Rings, whose algorithms take long to load and can take minutes on large pairs.
 */
final class CommonDivisor {
    private static final PrimeField FIELD = PrimeField.largest();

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
        BitSet possible = possibleVariables(a, b);
        if (possible.isEmpty()) {
            return monomial;
        }
        int[] absent = IntStream.range(0, a.nVariables)
                .filter(i -> !possible.get(i) && a.degree(i) + b.degree(i) > 0)
                .toArray();
        if (absent.length > 0) {
            return ofCoefficients(a, b, absent).clone().multiply(monomial);
        }
        int variable = a.univariateVariable();
        boolean univariate = variable >= 0 && variable == b.univariateVariable();
        return (univariate ? UnivariateGcd.of(a, b, variable) : Library.gcd(a, b)).multiply(monomial);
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

    /** The divisor of two polynomials, given that it is free of some variables. The short coefficients come first. */
    private static MultivariatePolynomial<BigInteger> ofCoefficients(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second, int[] absent) {
        return Stream.of(first, second)
                .flatMap(polynomial -> Polynomials.group(polynomial, absent).values().stream())
                .distinct()
                .sorted(Comparator.comparingInt(MultivariatePolynomial::size))
                .reduce(CommonDivisor::of)
                .orElseThrow();
    }

    /** The variables that a common factor may hold. */
    private static BitSet possibleVariables(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        long[] point = new Random(1).longs(first.nVariables, 2, FIELD.prime()).toArray();
        long[][] firstImages = images(first, point);
        long[][] secondImages = images(second, point);
        BitSet possible = new BitSet();
        for (int i = 0; i < point.length; i++) {
            long[] a = firstImages[i];
            long[] b = secondImages[i];
            if (a.length > 1 && b.length > 1 && (a[a.length - 1] == 0 || FIELD.gcd(a, b).length > 1)) {
                possible.set(i);
            }
        }
        return possible;
    }

    /** For each variable, the polynomial in t that results from the point with that coordinate multiplied by t. */
    private static long[][] images(MultivariatePolynomial<BigInteger> polynomial, long[] point) {
        int[] degrees = polynomial.degrees();
        long[][] images = new long[point.length][];
        for (int i = 0; i < point.length; i++) {
            images[i] = new long[degrees[i] + 1];
        }
        for (Monomial<BigInteger> term : polynomial) {
            long value = UnivariateGcd.residue(FIELD, term.coefficient);
            for (int i = 0; i < point.length; i++) {
                value = term.exponents[i] == 0
                        ? value
                        : FIELD.multiply(value, FIELD.power(point[i], term.exponents[i]));
            }
            for (int i = 0; i < point.length; i++) {
                images[i][term.exponents[i]] = FIELD.add(images[i][term.exponents[i]], value);
            }
        }
        return images;
    }

    /** Apart, so that Rings' algorithms are loaded only when they run. */
    private static final class Library {
        static MultivariatePolynomial<BigInteger> gcd(
                MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
            return CancellableOrder.off(MultivariateGCD.PolynomialGCD(
                    CancellableOrder.on(first).primitivePart(),
                    CancellableOrder.on(second).primitivePart()));
        }
    }
}
