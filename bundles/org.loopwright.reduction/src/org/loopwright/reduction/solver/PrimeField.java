package org.loopwright.reduction.solver;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime {@code k·2³² + 1} between 2⁶¹ and 2⁶², which has the roots of unity that a Fourier transform
 * needs. Residues are in Montgomery's form, {@code x·2⁶⁴}, so that a product takes three multiplications and no
 * division. Rings' own {@code IntegersZp64} divides for every product of this size.
 */
final class PrimeField {
    /** Every prime is larger than 2 to this power. */
    static final int BITS = 61;

    private static final int TWOS = 32;
    private static final int LAST_WITNESS = 50;

    private final long prime;
    private final long inverseOfPrime;
    private final long one;
    private final long squareOfRadix;
    private final long nonResidue;

    private PrimeField(long candidate) {
        prime = candidate;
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

    static PrimeField largest() {
        return below((1L << BITS + 1) + 1);
    }

    PrimeField next() {
        return below(prime);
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

    BigInteger modulus() {
        return BigInteger.valueOf(prime);
    }

    long one() {
        return one;
    }

    long encode(long value) {
        return multiply(Math.floorMod(value, prime), squareOfRadix);
    }

    long encode(BigInteger value) {
        return encode(value.mod(modulus()).longValue());
    }

    long decode(long residue) {
        return multiply(residue, 1);
    }

    long add(long first, long second) {
        return subtract(first, prime - second);
    }

    long subtract(long first, long second) {
        long difference = first - second;
        return difference + (difference >> 63 & prime);
    }

    long multiply(long first, long second) {
        return subtract(Math.multiplyHigh(first, second), Math.multiplyHigh(first * second * inverseOfPrime, prime));
    }

    long power(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : multiply(result, square);
            square = multiply(square, square);
        }
        return result;
    }

    long reciprocal(long value) {
        return power(value, prime - 2);
    }

    /** A primitive root of unity whose order is the given power of two. */
    long rootOfUnity(int order) {
        return power(nonResidue, (prime - 1) / order);
    }
}
