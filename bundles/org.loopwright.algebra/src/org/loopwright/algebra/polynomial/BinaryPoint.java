package org.loopwright.algebra.polynomial;

import java.math.BigInteger;
import org.loopwright.algebra.Rational;

/** The point (re + j im) 2^exponent of the complex plane, with as many bits as it needs. */
record BinaryPoint(BigInteger re, BigInteger im, int exponent) {
    private static final int STEP_BITS = 60;

    static BinaryPoint of(double re, double im) {
        int exponent = Math.min(lowestBit(re), lowestBit(im));
        return new BinaryPoint(units(re, exponent), units(im, exponent), exponent);
    }

    /** The point after a step, rounded to the precision of that step. */
    BinaryPoint moved(double stepRe, double stepIm) {
        int unit = Math.getExponent(Math.max(Math.abs(stepRe), Math.abs(stepIm))) - STEP_BITS;
        return new BinaryPoint(
                re.shiftLeft(exponent - unit).add(BigInteger.valueOf((long) Math.scalb(stepRe, -unit))),
                im.shiftLeft(exponent - unit).add(BigInteger.valueOf((long) Math.scalb(stepIm, -unit))),
                unit);
    }

    WideComplex minus(BinaryPoint other) {
        int unit = Math.min(exponent, other.exponent);
        return WideComplex.of(
                re.shiftLeft(exponent - unit).subtract(other.re.shiftLeft(other.exponent - unit)),
                im.shiftLeft(exponent - unit).subtract(other.im.shiftLeft(other.exponent - unit)),
                unit);
    }

    WideComplex rounded() {
        return WideComplex.of(re, im, exponent);
    }

    double real() {
        return WideComplex.of(re, BigInteger.ZERO, exponent).real();
    }

    double imaginary() {
        return WideComplex.of(im, BigInteger.ZERO, exponent).real();
    }

    Rational exactReal() {
        return Rational.of(re).timesPowerOfTwo(exponent);
    }

    /** |z| - 1, with full relative precision. */
    double beyondUnitCircle() {
        BinaryPoint square = new BinaryPoint(re.pow(2).add(im.pow(2)), BigInteger.ZERO, 2 * exponent);
        return square.minus(of(1, 0))
                .divide(new WideComplex(rounded().abs() + 1, 0, 0))
                .real();
    }

    private static int lowestBit(double value) {
        return value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    }

    private static BigInteger units(double value, int exponent) {
        int own = lowestBit(value);
        return BigInteger.valueOf((long) Math.scalb(value, -own)).shiftLeft(own - exponent);
    }
}
