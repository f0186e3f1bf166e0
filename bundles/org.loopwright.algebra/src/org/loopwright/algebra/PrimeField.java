package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import java.util.Arrays;

/** Arithmetic modulo a prime below 2³¹, on numbers and on arrays of coefficients by rising power. */
final class PrimeField {
    /** The largest prime that fits. */
    static final PrimeField FIRST = new PrimeField(Integer.MAX_VALUE);

    private static final int CERTAINTY = 40;

    private final long prime;
    private final BigInteger big;

    private PrimeField(long prime) {
        this.prime = prime;
        this.big = BigInteger.valueOf(prime);
    }

    long prime() {
        return prime;
    }

    /** The field of the next smaller prime. */
    PrimeField next() {
        long candidate = prime - 2;
        while (!java.math.BigInteger.valueOf(candidate).isProbablePrime(CERTAINTY)) {
            candidate -= 2;
        }
        return new PrimeField(candidate);
    }

    long reduce(BigInteger value) {
        return value.mod(big).longValue();
    }

    long timesPower(long factor, long base, long exponent) {
        long result = factor;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : result * square % prime;
            square = square * square % prime;
        }
        return result;
    }

    long divide(long dividend, long divisor) {
        return timesPower(dividend, divisor, prime - 2);
    }

    /** A greatest common divisor with no leading zeros, by Euclid's algorithm. Both arrays are overwritten. */
    long[] gcd(long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        int degreeA = degree(a, a.length - 1);
        int degreeB = degree(b, b.length - 1);
        while (degreeB >= 0) {
            long inverse = divide(1, b[degreeB]);
            while (degreeA >= degreeB) {
                long factor = prime - a[degreeA] * inverse % prime;
                for (int i = 0; i <= degreeB; i++) {
                    a[degreeA - i] = (a[degreeA - i] + factor * b[degreeB - i]) % prime;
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
        return Arrays.copyOf(a, degreeA + 1);
    }

    private static int degree(long[] coefficients, int atMost) {
        int degree = atMost;
        while (degree >= 0 && coefficients[degree] == 0) {
            degree--;
        }
        return degree;
    }
}
