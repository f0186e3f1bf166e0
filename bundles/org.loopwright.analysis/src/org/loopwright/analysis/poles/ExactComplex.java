package org.loopwright.analysis.poles;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.numeric.ComplexArithmetic;

/** A complex number whose parts are exact. They may hold roots, other constants and real symbols. */
public record ExactComplex(RationalFunction re, RationalFunction im) implements ComplexArithmetic<ExactComplex> {
    /** Returns a real number. */
    public static ExactComplex of(RationalFunction re) {
        return new ExactComplex(re, RationalFunction.ZERO);
    }

    public static ExactComplex of(BigComplex value) {
        return new ExactComplex(RationalFunction.of(value.exactReal()), RationalFunction.of(value.exactImaginary()));
    }

    /** Returns whether the imaginary part is zero. */
    public boolean isReal() {
        return im.isZero();
    }

    @Override
    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    @Override
    public ExactComplex add(ExactComplex other) {
        return new ExactComplex(re.add(other.re), im.add(other.im));
    }

    @Override
    public ExactComplex subtract(ExactComplex other) {
        return new ExactComplex(re.subtract(other.re), im.subtract(other.im));
    }

    @Override
    public ExactComplex multiply(ExactComplex other) {
        return other.isReal()
                ? multiply(other.re)
                : new ExactComplex(
                        re.multiply(other.re).subtract(im.multiply(other.im)),
                        re.multiply(other.im).add(im.multiply(other.re)));
    }

    /** Returns this times a real number. */
    public ExactComplex multiply(RationalFunction factor) {
        return new ExactComplex(re.multiply(factor), im.isZero() ? im : im.multiply(factor));
    }

    @Override
    public ExactComplex divide(ExactComplex other) {
        return other.isReal()
                ? multiply(other.re.reciprocal())
                : multiply(other.conjugate()).multiply(other.squaredMagnitude().reciprocal());
    }

    /** Returns the mirror image in the real axis. */
    public ExactComplex conjugate() {
        return new ExactComplex(re, im.negate());
    }

    /** Returns re² + im². */
    public RationalFunction squaredMagnitude() {
        return re.multiply(re).add(im.multiply(im));
    }
}
