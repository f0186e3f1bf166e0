package org.loopwright.algebra.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Arithmetic modulo a prime {@code k·2³² + 1} between 2⁶¹ and 2⁶², which has the roots of unity that a Fourier transform
 * needs. Residues are in Montgomery's form, {@code x·2⁶⁴}, so that a product takes three multiplications and no
 * division. Rings' own {@code IntegersZp64} divides for every product of this size.
 */
public final class PrimeField {
    /** Every prime is larger than 2 to this power. */
    public static final int BITS = 61;

    private static final int TWOS = 32;
    private static final int LAST_WITNESS = 50;

    private static final PrimeField LARGEST = below((1L << BITS + 1) + 1);

    private final long prime;
    private final BigInteger modulus;
    private final long inverseOfPrime;
    private final long one;
    private final long squareOfRadix;
    private final long nonResidue;

    /** Finding it takes dozens of powers. Threads may each find it, and get equal ones. */
    private @Nullable PrimeField next;

    private PrimeField(long candidate) {
        prime = candidate;
        modulus = BigInteger.valueOf(candidate);
        // (1 + k·2³²)(1 - k·2³²) is 1 modulo 2⁶⁴.
        inverseOfPrime = 2 - candidate;
        one = Long.remainderUnsigned(-candidate, candidate);
        long square = one;
        for (int i = 0; i < Long.SIZE; i++) {
            square = add(square, square);
        }
        squareOfRadix = square;
        nonResidue = findWitness();
    }

    public static PrimeField largest() {
        return LARGEST;
    }

    public PrimeField next() {
        PrimeField known = next;
        if (known == null) {
            known = below(prime);
            next = known;
        }
        return known;
    }

    private static PrimeField below(long bound) {
        for (long candidate = bound - (1L << TWOS); ; candidate -= 1L << TWOS) {
            PrimeField field = new PrimeField(candidate);
            if (field.nonResidue != 0) {
                return field;
            }
        }
    }

    /** By Proth's theorem, a number with {@code a^((p-1)/2) = -1} proves p prime. Returns 0 if none is found. */
    private long findWitness() {
        for (int base = 3; base <= LAST_WITNESS; base++) {
            long half = power(encode(base), prime >> 1);
            if (half != one) {
                return half == prime - one ? encode(base) : 0;
            }
        }
        return 0;
    }

    public long prime() {
        return prime;
    }

    public BigInteger modulus() {
        return modulus;
    }

    public long one() {
        return one;
    }

    public long encode(long value) {
        return multiply(Math.floorMod(value, prime), squareOfRadix);
    }

    public long encode(BigInteger value) {
        return encode(value.mod(modulus()).longValue());
    }

    public long decode(long residue) {
        return multiply(residue, 1);
    }

    public long add(long first, long second) {
        return subtract(first, prime - second);
    }

    public long subtract(long first, long second) {
        long difference = first - second;
        return difference + (difference >> 63 & prime);
    }

    public long multiply(long first, long second) {
        return subtract(Math.multiplyHigh(first, second), Math.multiplyHigh(first * second * inverseOfPrime, prime));
    }

    public long power(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : multiply(result, square);
            square = multiply(square, square);
        }
        return result;
    }

    public long reciprocal(long value) {
        return power(value, prime - 2);
    }

    /** A primitive root of unity whose order is the given power of two. */
    public long rootOfUnity(int order) {
        return power(nonResidue, (prime - 1) / order);
    }

    /**
     * A greatest common divisor with no leading zeros, by Euclid's algorithm. The arrays hold residues by rising power,
     * and are overwritten.
     */
    public long[] gcd(long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        int degreeA = degree(a, a.length - 1);
        int degreeB = degree(b, b.length - 1);
        while (degreeB >= 0) {
            long inverse = reciprocal(b[degreeB]);
            while (degreeA >= degreeB) {
                long factor = multiply(a[degreeA], inverse);
                for (int i = 0; i <= degreeB; i++) {
                    a[degreeA - i] = subtract(a[degreeA - i], multiply(factor, b[degreeB - i]));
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
