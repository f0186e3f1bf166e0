package org.loopwright.algebra.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.modular.LehmerGcd;

/** Schoolbook arithmetic on arrays of whole coefficients, by rising power. Operands are never changed. */
final class WholePolynomials {
    /** The scale times the dividend is the quotient times the divisor, plus the remainder. */
    record PseudoDivision(BigInteger scale, BigInteger[] quotient, BigInteger[] remainder) {}

    private WholePolynomials() {}

    static BigInteger[] trim(BigInteger[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        return length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    /** The greatest common divisor, with the sign of the last coefficient. */
    static BigInteger content(BigInteger[] coefficients) {
        BigInteger last = coefficients[coefficients.length - 1];
        BigInteger divisor = last.abs();
        for (int i = 0; i < coefficients.length && divisor.bitLength() > 1; i++) {
            // A remainder is much cheaper than a gcd, and it is mostly zero.
            BigInteger rest = coefficients[i].mod(divisor);
            divisor = rest.signum() == 0 ? divisor : LehmerGcd.of(divisor, rest);
        }
        return last.signum() < 0 ? divisor.negate() : divisor;
    }

    static BigInteger[] divide(BigInteger[] coefficients, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE)
                ? coefficients
                : map(coefficients.length, i -> coefficients[i].divide(divisor));
    }

    /** a p + b q. */
    static BigInteger[] combine(BigInteger a, BigInteger[] p, BigInteger b, BigInteger[] q) {
        return map(Math.max(p.length, q.length), i -> a.multiply(at(p, i)).add(b.multiply(at(q, i))));
    }

    static BigInteger[] multiply(BigInteger[] p, BigInteger[] q) {
        BigInteger[] product = map(p.length + q.length - 1, i -> BigInteger.ZERO);
        for (int i = 0; i < p.length; i++) {
            Cancellation.check();
            for (int k = 0; k < q.length && p[i].signum() != 0; k++) {
                product[i + k] = product[i + k].add(p[i].multiply(q[k]));
            }
        }
        return product;
    }

    /** Scales only when a step would leave a fraction, so that an exact division never does. */
    static PseudoDivision pseudoDivide(BigInteger[] dividend, BigInteger[] divisor) {
        int degree = divisor.length - 1;
        // The quotient grows in the upper part of this array while the remainder shrinks in the lower.
        BigInteger[] work = dividend.clone();
        BigInteger scale = BigInteger.ONE;
        for (int top = work.length - 1; top >= degree; top--) {
            Cancellation.check();
            BigInteger rest = work[top].mod(divisor[degree]);
            if (rest.signum() != 0) {
                BigInteger factor = divisor[degree].divide(divisor[degree].gcd(rest));
                scale = scale.multiply(factor);
                Arrays.setAll(work, i -> work[i].multiply(factor));
            }
            work[top] = work[top].divide(divisor[degree]);
            for (int i = 0; i < degree; i++) {
                work[top - degree + i] = work[top - degree + i].subtract(work[top].multiply(divisor[i]));
            }
        }
        int split = Math.min(degree, work.length);
        return new PseudoDivision(scale, Arrays.copyOfRange(work, split, work.length), Arrays.copyOf(work, split));
    }

    /** The value at x, times the denominator of x to the power of the degree. */
    static BigInteger scaledValue(BigInteger[] coefficients, Rational x) {
        BigInteger value = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value.multiply(x.numerator()).add(coefficients[i].multiply(power));
            power = power.multiply(x.denominator());
        }
        return value;
    }

    private static BigInteger at(BigInteger[] coefficients, int power) {
        return power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
    }

    private static BigInteger[] map(int length, IntFunction<BigInteger> entry) {
        BigInteger[] result = new BigInteger[length];
        Arrays.setAll(result, entry);
        return result;
    }
}
