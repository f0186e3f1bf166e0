package org.loopwright.algebra.system;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;

/** The time base of functions in s. */
public record ContinuousTime() implements TimeBase {
    @Override
    public String variable() {
        return "s";
    }

    @Override
    public String timeVariable() {
        return "t";
    }

    @Override
    public Optional<RationalFunction> sampleTime() {
        return Optional.empty();
    }

    @Override
    public double period() {
        return 0;
    }

    @Override
    public double timeUnit() {
        return 1;
    }

    @Override
    public Boundary boundary() {
        return Boundary.IMAGINARY_AXIS;
    }

    @Override
    public RationalFunction restPoint() {
        return RationalFunction.ZERO;
    }

    @Override
    public RationalFunction step() {
        return symbol().reciprocal();
    }

    @Override
    public RationalFunction halfPlaneVariable() {
        return symbol();
    }

    @Override
    public RationalFunction reversed() {
        return symbol().negate();
    }

    @Override
    public Polynomial toHalfPlane(Polynomial polynomial, int n) {
        return polynomial;
    }

    @Override
    public double height(double frequency) {
        return frequency;
    }

    @Override
    public double frequency(double height) {
        return height;
    }

    @Override
    public double heightSlope(double height) {
        return 1;
    }

    @Override
    public Complex exponent(double re, double im) {
        return new Complex(re, im);
    }

    @Override
    public Complex pole(double re, double im) {
        return new Complex(re, im);
    }

    @Override
    public <T> T choose(T continuous, T discrete) {
        return continuous;
    }
}
