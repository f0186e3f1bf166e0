package org.loopwright.algebra.modular;

import java.math.BigInteger;

/**
 * The greatest common divisor by Lehmer's method (Knuth, Algorithm 4.5.2 L). Euclid's steps are taken on the leading bits,
 * so one pass over the long numbers removes some thirty bits, where that of {@link BigInteger#gcd} removes one or two.
 */
public final class LehmerGcd {
    private static final int LEADING_BITS = 61;

    private LehmerGcd() {}

    public static BigInteger of(BigInteger first, BigInteger second) {
        if (Math.min(first.bitLength(), second.bitLength()) <= LEADING_BITS) {
            return first.gcd(second);
        }
        BigInteger larger = first.abs().max(second.abs());
        BigInteger smaller = first.abs().min(second.abs());
        while (smaller.bitLength() > LEADING_BITS) {
            int shift = larger.bitLength() - LEADING_BITS;
            long[] matrix = steps(
                    larger.shiftRight(shift).longValue(),
                    smaller.shiftRight(shift).longValue());
            boolean stuck = matrix[1] == 0;
            BigInteger next = stuck ? larger.mod(smaller) : combine(matrix[2], larger, matrix[3], smaller);
            larger = stuck ? smaller : combine(matrix[0], larger, matrix[1], smaller);
            smaller = next;
        }
        return larger.gcd(smaller);
    }

    /** Returns, by rows, the matrix of the steps whose quotients the leading bits decide. */
    private static long[] steps(long larger, long smaller) {
        long x = larger;
        long y = smaller;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c != 0 && y + d != 0) {
            long quotient = (x + a) / (y + c);
            if (quotient != (x + b) / (y + d)) {
                break;
            }
            long next = a - quotient * c;
            a = c;
            c = next;
            next = b - quotient * d;
            b = d;
            d = next;
            next = x - quotient * y;
            x = y;
            y = next;
        }
        return new long[] {a, b, c, d};
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
