package org.loopwright.algebra.system;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * How time passes for a block or a signal. Whatever differs between s and z is asked of it, so that callers need not
 * know which one they have.
 *
 * <p>One set of algorithms serves both by way of the <em>half-plane form</em>. In continuous time that is the function
 * itself. In discrete time z = (1 + w)/(1 − w) takes the unit circle to the axis w = jν, at the height ν = tan(ωT/2).
 */
public sealed interface TimeBase permits ContinuousTime, DiscreteTime {
    /** Time that runs without steps. */
    TimeBase CONTINUOUS = new ContinuousTime();

    /** Returns the time base for a sample time in seconds, where 0 stands for continuous time. */
    static TimeBase ofPeriod(double period) {
        return period == 0 ? CONTINUOUS : DiscreteTime.of(period);
    }

    /** Returns the variable of transfer functions: s or z. */
    String variable();

    /** Returns the variable of signals: t, or the sample number k. */
    String timeVariable();

    /** Returns the exact sample time, which may hold symbols; empty in continuous time. */
    Optional<RationalFunction> sampleTime();

    /** Returns the sample time in seconds: 0 in continuous time, and NaN while it has no value. */
    double period();

    /** Returns the seconds in one unit of the {@linkplain #timeVariable() time variable}. */
    double timeUnit();

    /** Returns the edge of the region in which poles are stable. */
    Boundary boundary();

    /** Returns the pole of a constant signal: s = 0, or z = 1. */
    RationalFunction restPoint();

    /** Returns the transform of the unit step. */
    RationalFunction step();

    /** Returns the variable of the half-plane form as a function of this one's: s, or (z − 1)/(z + 1). */
    RationalFunction halfPlaneVariable();

    /** Returns what the variable becomes when time runs backwards: −s, or 1/z. On the boundary, that is its conjugate. */
    RationalFunction reversed();

    /** Returns the half-plane form of a polynomial whose degree is at most n. */
    Polynomial toHalfPlane(Polynomial polynomial, int n);

    /** Returns the height on the imaginary axis of the half-plane form that belongs to a frequency in rad/s. */
    double height(double frequency);

    /** Returns the frequency in rad/s that belongs to a height on the imaginary axis of the half-plane form. */
    double frequency(double height);

    /** Returns the derivative of the {@linkplain #height height} by the frequency, at a height. */
    double heightSlope(double height);

    /** Returns the λ for which the mode of a pole is e^(λt), with t in {@linkplain #timeUnit() time units}: s, or ln z. */
    Complex exponent(double re, double im);

    /** Returns the pole whose {@link #exponent} this is. */
    Complex pole(double re, double im);

    /** Returns the one of two values that belongs to this time base. It is meant for wording, not for algorithms. */
    <T> T choose(T continuous, T discrete);

    /** Returns the variable as a function. */
    default RationalFunction symbol() {
        return RationalFunction.symbol(variable());
    }

    /** Returns the denominator of an integrator: s, or z − 1. */
    default RationalFunction restFactor() {
        return symbol().subtract(restPoint());
    }

    /** Returns the Nyquist frequency, or infinity. */
    default double highestFrequency() {
        return frequency(Double.POSITIVE_INFINITY);
    }
}
