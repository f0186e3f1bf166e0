package org.loopwright.algebra.system;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;

/** The time base of functions in z. */
public final class DiscreteTime implements TimeBase {
    private final RationalFunction sampleTime;
    private final double period;

    /**
     * Takes an exact sample time, which may hold symbols.
     *
     * @throws InputException if it is a number that is not positive
     */
    public DiscreteTime(RationalFunction sampleTime) {
        this(sampleTime, sampleTime.isConstant() ? sampleTime.doubleValue() : Double.NaN);
    }

    private DiscreteTime(RationalFunction sampleTime, double period) {
        if (period <= 0) {
            throw new InputException("The sample time must be greater than 0.");
        }
        this.sampleTime = sampleTime;
        this.period = period;
    }

    /** Reads the seconds as the shortest decimal that gives them, so that 0.1 is 1/10. */
    static DiscreteTime of(double period) {
        return new DiscreteTime(
                RationalFunction.parse(BigDecimal.valueOf(period).toPlainString()), period);
    }

    @Override
    public String variable() {
        return "z";
    }

    @Override
    public String timeVariable() {
        return "k";
    }

    @Override
    public Optional<RationalFunction> sampleTime() {
        return Optional.of(sampleTime);
    }

    @Override
    public double period() {
        return period;
    }

    @Override
    public double timeUnit() {
        return period;
    }

    @Override
    public Boundary boundary() {
        return Boundary.UNIT_CIRCLE;
    }

    @Override
    public RationalFunction restPoint() {
        return RationalFunction.ONE;
    }

    @Override
    public RationalFunction step() {
        return symbol().divide(restFactor());
    }

    @Override
    public RationalFunction halfPlaneVariable() {
        return restFactor().divide(symbol().add(RationalFunction.ONE));
    }

    @Override
    public RationalFunction reversed() {
        return symbol().reciprocal();
    }

    @Override
    public Polynomial toHalfPlane(Polynomial polynomial, int n) {
        return polynomial.bilinear(n);
    }

    @Override
    public double height(double frequency) {
        // Rounding must not carry the Nyquist frequency past the tangent's pole.
        return Math.tan(Math.min(frequency * period / 2, Math.PI / 2));
    }

    @Override
    public double frequency(double height) {
        return 2 * Math.atan(height) / period;
    }

    @Override
    public double heightSlope(double height) {
        return period / 2 * (1 + height * height);
    }

    @Override
    public Complex exponent(double re, double im) {
        return new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re));
    }

    @Override
    public Complex pole(double re, double im) {
        return new Complex(Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
    }

    @Override
    public <T> T choose(T continuous, T discrete) {
        return discrete;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiscreteTime time && sampleTime.equals(time.sampleTime);
    }

    @Override
    public int hashCode() {
        return sampleTime.hashCode();
    }

    @Override
    public String toString() {
        return "sampled every " + sampleTime;
    }
}
