package org.loopwright.algebra.polynomial;

import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;

/** A complex number (re + j im) 2^exponent, with the precision of doubles but not the limits of their range. */
public record WideComplex(double re, double im, int exponent) {
    public static final WideComplex ZERO = new WideComplex(0, 0, 0);

    /** Scales the larger part to between 1 and 2. */
    public WideComplex {
        int shift = re == 0 && im == 0 ? -exponent : Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
        re = Math.scalb(re, -shift);
        im = Math.scalb(im, -shift);
        exponent += shift;
    }

    public static WideComplex of(Rational value) {
        int size = value.numerator().bitLength() - value.denominator().bitLength();
        return new WideComplex(value.timesPowerOfTwo(-size).doubleValue(), 0, size);
    }

    static WideComplex of(BigComplex value) {
        int shift = Math.max(0, value.bits() - Double.MAX_EXPONENT / 2);
        return new WideComplex(
                value.re().shiftRight(shift).doubleValue(),
                value.im().shiftRight(shift).doubleValue(),
                value.exponent() + shift);
    }

    public WideComplex multiply(WideComplex other) {
        return new WideComplex(re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
    }

    /** A division by zero gives NaN parts. */
    public WideComplex divide(WideComplex other) {
        double norm = other.re * other.re + other.im * other.im;
        return new WideComplex(
                (re * other.re + im * other.im) / norm,
                (im * other.re - re * other.im) / norm,
                exponent - other.exponent);
    }

    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** The real part as a double, which may overflow or underflow. */
    public double real() {
        return Math.scalb(re, exponent);
    }

    /** The imaginary part as a double, which may overflow or underflow. */
    public double imaginary() {
        return Math.scalb(im, exponent);
    }

    /** The magnitude as a double, which may overflow or underflow. */
    public double abs() {
        return Math.scalb(Math.sqrt(re * re + im * im), exponent);
    }

    /** The natural logarithm of the magnitude. */
    public double logAbs() {
        return Math.log(re * re + im * im) / 2 + exponent * Math.log(2);
    }

    /** The angle in radians, from -π to π. */
    public double phase() {
        return Math.atan2(im, re);
    }
}
