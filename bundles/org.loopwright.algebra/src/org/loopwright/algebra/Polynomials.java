package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Arithmetic on Rings polynomials that leaves its operands alone, keeps to the {@link Limits} and can be cancelled. */
final class Polynomials {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    /** Multiplying coefficients whose bit lengths have this product costs as much as handling one more term. */
    private static final double BIT_PRODUCT_PER_TERM = 100_000;

    private static final int PRODUCTS_PER_SLICE = 100_000;

    private Polynomials() {}

    static java.math.BigInteger toJava(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? java.math.BigInteger.valueOf(value.longValue())
                : new java.math.BigInteger(value.toByteArray());
    }

    static BigInteger toRings(java.math.BigInteger value) {
        return value.bitLength() < Long.SIZE ? BigInteger.valueOf(value.longValue()) : new BigInteger(value);
    }

    static MultivariatePolynomial<BigInteger> multiply(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        if (first.size() < second.size()) {
            return multiply(second, first);
        }
        if (second.isOne()) {
            return first.clone();
        }
        int[] firstDegrees = first.degrees();
        int[] secondDegrees = second.degrees();
        for (int i = 0; i < firstDegrees.length; i++) {
            checkDegree(firstDegrees[i] + secondDegrees[i]);
        }
        checkWork((double) first.size() * second.size(), bits(first), bits(second));
        MultivariatePolynomial<BigInteger> result = first.createZero();
        MultivariatePolynomial<BigInteger> slice = first.createZero();
        int left = second.size();
        for (Monomial<BigInteger> term : second) {
            slice.add(term);
            left--;
            if (left == 0
                    || (long) slice.size() * first.size() * Math.max(1, first.nVariables / 50) >= PRODUCTS_PER_SLICE) {
                Cancellation.check();
                MultivariatePolynomial<BigInteger> part = first.clone().multiply(slice);
                result = result.isZero() ? part : result.add(part);
                Limits.checkExpansion(result.size(), result.nVariables);
                slice = first.createZero();
            }
        }
        return result;
    }

    /** The size is estimated first, so that a refusal comes at once and not after the last squaring but one. */
    static MultivariatePolynomial<BigInteger> power(MultivariatePolynomial<BigInteger> base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? base.createOne() : base.clone();
        }
        checkDegree((long) base.degreeMax() * exponent);
        Limits.checkExpansion(termsOfPower(base, exponent), base.nVariables);
        double halfBits = (bits(base) - 1 + Math.log(Math.max(1, base.size())) / Math.log(2)) * exponent / 2;
        double squaring = Math.pow(termsOfPower(base, exponent / 2), 2);
        checkWork(squaring, halfBits, halfBits);
        // In several symbols the terms multiply so fast that one factor at a time takes fewer products than squaring.
        if (exponent > 2
                && termsOfPower(base, exponent) * base.size() * exponent / (base.nUsedVariables() + 1) < squaring) {
            MultivariatePolynomial<BigInteger> result = base;
            for (int i = 1; i < exponent; i++) {
                result = multiply(result, base);
            }
            return result;
        }
        MultivariatePolynomial<BigInteger> half = power(base, exponent / 2);
        MultivariatePolynomial<BigInteger> square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(square, base);
    }

    /** The divisor must divide. */
    static MultivariatePolynomial<BigInteger> divide(
            MultivariatePolynomial<BigInteger> dividend, MultivariatePolynomial<BigInteger> divisor) {
        if (divisor.isOne()) {
            return dividend;
        }
        if (divisor.size() > 1 && (long) dividend.size() * divisor.size() > PRODUCTS_PER_SLICE) {
            return CancellableOrder.off(
                    MultivariateDivision.divideExact(CancellableOrder.on(dividend), CancellableOrder.on(divisor)));
        }
        return divisor.size() == 1
                ? Objects.requireNonNull(dividend.clone().divideOrNull(divisor.lt()))
                : MultivariateDivision.divideExact(dividend, divisor);
    }

    /** The terms by their powers of the chosen variables, which are then taken out of them. */
    static Map<List<Integer>, MultivariatePolynomial<BigInteger>> group(
            MultivariatePolynomial<BigInteger> polynomial, int[] variables) {
        Map<List<Integer>, MultivariatePolynomial<BigInteger>> groups = new LinkedHashMap<>();
        for (Monomial<BigInteger> term : polynomial) {
            List<Integer> powers = new ArrayList<>(variables.length);
            int[] rest = term.exponents.clone();
            for (int variable : variables) {
                powers.add(rest[variable]);
                rest[variable] = 0;
            }
            groups.computeIfAbsent(powers, key -> polynomial.createZero()).add(new Monomial<>(rest, term.coefficient));
        }
        return groups;
    }

    static void checkDegree(long degree) {
        if (degree > Limits.EXPONENT) {
            throw Limits.exceeded("A power is too high", Limits.EXPONENT, "");
        }
    }

    static void checkBits(double bits) {
        if (bits > Limits.DIGITS * BITS_PER_DIGIT) {
            throw Limits.exceeded("A number grows too long", Limits.DIGITS, "digits");
        }
    }

    private static void checkWork(double products, double firstBits, double secondBits) {
        checkBits(firstBits + secondBits);
        if (products * (1 + firstBits * secondBits / BIT_PRODUCT_PER_TERM) > Limits.PRODUCTS) {
            throw Limits.exceeded("The result is too large to expand", Limits.PRODUCTS, "products of terms");
        }
    }

    /** The least of three upper bounds: choices of terms, monomials of that total degree, and of those degrees. */
    private static double termsOfPower(MultivariatePolynomial<BigInteger> base, int exponent) {
        double box = 1;
        for (int degree : base.degrees()) {
            box *= (double) degree * exponent + 1;
        }
        int total = 0;
        for (Monomial<BigInteger> term : base) {
            total = Math.max(total, term.totalDegree);
        }
        double simplex = binomial((double) total * exponent, base.nUsedVariables());
        return Math.min(binomial(exponent, base.size() - 1), Math.min(box, simplex));
    }

    /** (a + b)! / (a! b!) */
    private static double binomial(double a, int b) {
        double result = 1;
        for (int i = 1; i <= b; i++) {
            result *= (a + i) / i;
        }
        return result;
    }

    private static int bits(MultivariatePolynomial<BigInteger> polynomial) {
        int bits = 0;
        for (Monomial<BigInteger> term : polynomial) {
            bits = Math.max(bits, term.coefficient.bitLength());
        }
        return bits;
    }
}
