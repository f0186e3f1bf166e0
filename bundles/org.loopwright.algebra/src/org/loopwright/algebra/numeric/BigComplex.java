package org.loopwright.algebra.numeric;

import java.math.BigInteger;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;

/**
 * A complex number (re + j im) 2^exponent whose larger part has a chosen number of bits. The parts share their exponent,
 * so precision is relative to the magnitude. A result has the precision of the left operand.
 */
public record BigComplex(BigInteger re, BigInteger im, int exponent, int bits)
        implements ComplexArithmetic<BigComplex> {
    /** The argument of the exponential series is halved until it is this many bits below 1. */
    private static final int SERIES_REDUCTION = 16;

    private static final int LEAST_BITS = 60;
    private static final int FRACTION_BITS = 52;
    private static final double LARGEST_EXPONENT = 1e7;

    /** Cuts or pads the parts to the precision. */
    public BigComplex {
        int length = Math.max(re.bitLength(), im.bitLength());
        re = re.shiftRight(length - bits);
        im = im.shiftRight(length - bits);
        exponent = re.signum() == 0 && im.signum() == 0 ? 0 : exponent + length - bits;
    }

    /** Returns a fraction, rounded. */
    public static BigComplex of(Rational value, int bits) {
        int shift = bits + value.denominator().bitLength() - value.numerator().bitLength() + 2;
        return new BigComplex(
                value.numerator().shiftLeft(shift).divide(value.denominator()), BigInteger.ZERO, -shift, bits);
    }

    /** Returns a pair of fractions, rounded. */
    public static BigComplex of(Rational re, Rational im, int bits) {
        BigComplex height = of(im, bits);
        return of(re, bits).add(new BigComplex(BigInteger.ZERO, height.re, height.exponent, bits));
    }

    /** Returns a pair of finite doubles, rounded. */
    public static BigComplex of(double re, double im, int bits) {
        return exactly(re, im).withBits(bits);
    }

    /** Returns a pair of finite doubles with all their bits. */
    public static BigComplex exactly(double re, double im) {
        int unit = Math.min(lowestBit(re == 0 ? im : re), lowestBit(im == 0 ? re : im));
        return exactly(units(re, unit), units(im, unit), unit);
    }

    /** Returns (re + j im) 2^exponent with all its bits, and with no less precision than a double. */
    public static BigComplex exactly(BigInteger re, BigInteger im, int exponent) {
        return new BigComplex(re, im, exponent, Math.max(LEAST_BITS, Math.max(re.bitLength(), im.bitLength())));
    }

    /** Returns the same number with another precision. */
    public BigComplex withBits(int newBits) {
        return new BigComplex(re, im, exponent, newBits);
    }

    @Override
    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    @Override
    public BigComplex add(BigComplex other) {
        if (other.isZero() || !isZero() && size() > other.size() + bits) {
            return this;
        }
        if (isZero() || other.size() > size() + bits) {
            return other.withBits(bits);
        }
        int unit = Math.min(exponent, other.exponent);
        return new BigComplex(
                re.shiftLeft(exponent - unit).add(other.re.shiftLeft(other.exponent - unit)),
                im.shiftLeft(exponent - unit).add(other.im.shiftLeft(other.exponent - unit)),
                unit,
                bits);
    }

    @Override
    public BigComplex subtract(BigComplex other) {
        return add(other.negate());
    }

    @Override
    public BigComplex multiply(BigComplex other) {
        return new BigComplex(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)),
                exponent + other.exponent,
                bits);
    }

    @Override
    public BigComplex divide(BigComplex other) {
        BigInteger square = other.re.multiply(other.re).add(other.im.multiply(other.im));
        int shift = other.bits + 2;
        return new BigComplex(
                re.multiply(other.re)
                        .add(im.multiply(other.im))
                        .shiftLeft(shift)
                        .divide(square),
                im.multiply(other.re)
                        .subtract(re.multiply(other.im))
                        .shiftLeft(shift)
                        .divide(square),
                exponent - other.exponent - shift,
                bits);
    }

    /** Returns this over a whole number. */
    public BigComplex divide(int whole) {
        BigInteger divisor = BigInteger.valueOf(whole);
        return new BigComplex(
                re.shiftLeft(Integer.SIZE).divide(divisor),
                im.shiftLeft(Integer.SIZE).divide(divisor),
                exponent - Integer.SIZE,
                bits);
    }

    /** Returns the opposite number. */
    public BigComplex negate() {
        return new BigComplex(re.negate(), im.negate(), exponent, bits);
    }

    /** Returns the mirror image in the real axis. */
    public BigComplex conjugate() {
        return new BigComplex(re, im.negate(), exponent, bits);
    }

    /** Returns this with the parts set to zero that are below two to the given power. */
    public BigComplex withoutPartsBelow(int power) {
        return new BigComplex(
                re.bitLength() + exponent < power ? BigInteger.ZERO : re,
                im.bitLength() + exponent < power ? BigInteger.ZERO : im,
                exponent,
                bits);
    }

    /** Returns a power that is not negative. */
    public BigComplex pow(long power) {
        BigComplex result = of(Rational.ONE, bits);
        for (long bit = Long.highestOneBit(power); bit > 0; bit >>= 1) {
            result = result.multiply(result);
            result = (power & bit) == 0 ? result : result.multiply(this);
        }
        return result;
    }

    /** Returns the exponential, by a series for a fraction of the argument and repeated squaring. */
    public BigComplex exp() {
        if (real() < -LARGEST_EXPONENT) {
            return of(Rational.ZERO, bits);
        }
        if (real() > LARGEST_EXPONENT) {
            throw new LimitException("The response grows beyond all numbers.");
        }
        int halvings = isZero() ? 0 : Math.max(0, size() + SERIES_REDUCTION);
        int working = bits + halvings + Byte.SIZE;
        BigComplex small = new BigComplex(re, im, exponent - halvings, working);
        BigComplex sum = of(Rational.ONE, working);
        BigComplex term = sum;
        for (int k = 1; term.size() > -working; k++) {
            term = term.multiply(small).divide(k);
            sum = sum.add(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum);
        }
        return sum.withBits(bits);
    }

    /** Returns the binary logarithm of the magnitude to within 1; far below any other for zero. */
    public int size() {
        return isZero() ? Integer.MIN_VALUE / 4 : exponent + bits;
    }

    /** Returns the binary logarithm of the magnitude, which may be beyond the range of doubles. */
    public double log2() {
        double x = rounded(re, -bits);
        double y = rounded(im, -bits);
        return size() + Math.log(x * x + y * y) / Math.log(4);
    }

    /** Returns the real part, rounded. */
    public double real() {
        return rounded(re, exponent);
    }

    /** Returns the imaginary part, rounded. */
    public double imaginary() {
        return rounded(im, exponent);
    }

    /** Returns the real part with all its bits. */
    public Rational exactReal() {
        return Rational.of(re).timesPowerOfTwo(exponent);
    }

    /** Returns the imaginary part with all its bits. */
    public Rational exactImaginary() {
        return Rational.of(im).timesPowerOfTwo(exponent);
    }

    private static int lowestBit(double value) {
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
    }

    private static BigInteger units(double value, int unit) {
        int own = lowestBit(value);
        return BigInteger.valueOf((long) Math.scalb(value, -own)).shiftLeft(own - unit);
    }

    private static double rounded(BigInteger part, int exponent) {
        int excess = Math.max(0, part.bitLength() - Long.SIZE);
        return Math.scalb(part.shiftRight(excess).doubleValue(), exponent + excess);
    }
}
