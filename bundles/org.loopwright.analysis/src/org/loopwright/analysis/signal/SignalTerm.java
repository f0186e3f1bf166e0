package org.loopwright.analysis.signal;

import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * One term of a signal: zero before its start, and from then on amplitude t^power e^(rate t) cos(frequency t), or the
 * same with a sine. Here t is the time since 0, not since the start.
 */
public record SignalTerm(
        RationalFunction amplitude,
        int power,
        RationalFunction rate,
        RationalFunction frequency,
        boolean sine,
        RationalFunction start) {
    private static final RationalFunction ZERO = RationalFunction.ZERO;
    private static final RationalFunction HALF = RationalFunction.of(Rational.of(1, 2));

    /** Returns amplitude t^power from time 0. */
    public static SignalTerm monomial(RationalFunction amplitude, int power) {
        return new SignalTerm(amplitude, power, ZERO, ZERO, false, ZERO);
    }

    /** Returns whether this is a multiple of a power of t. */
    public boolean isMonomial() {
        return rate.isZero() && frequency.isZero();
    }

    /** Returns the term that is the same in the long run, but starts at time 0. */
    public SignalTerm fromZero() {
        return new SignalTerm(amplitude, power, rate, frequency, sine, ZERO);
    }

    SignalTerm times(RationalFunction factor) {
        return new SignalTerm(amplitude.multiply(factor), power, rate, frequency, sine, start);
    }

    /** Returns the product as a sum, with waves at the sum and the difference of the frequencies. */
    List<SignalTerm> times(SignalTerm other) {
        if (sine && !other.sine) {
            return other.times(this);
        }
        RationalFunction half = amplitude.multiply(other.amplitude).multiply(HALF);
        RationalFunction later =
                start.isZero() || !other.start.isZero() && other.start.doubleValue() > start.doubleValue()
                        ? other.start
                        : start;
        boolean odd = sine != other.sine;
        return List.of(
                new SignalTerm(
                        sine ? half.negate() : half,
                        power + other.power,
                        rate.add(other.rate),
                        other.frequency.add(frequency),
                        odd,
                        later),
                new SignalTerm(
                        half,
                        power + other.power,
                        rate.add(other.rate),
                        other.frequency.subtract(frequency),
                        odd,
                        later));
    }

    /** Returns the Laplace transform. */
    RationalFunction laplace() {
        RationalFunction shifted = RationalFunction.symbol("s").subtract(rate);
        RationalFunction below = shifted.pow(2).add(frequency.pow(2));
        RationalFunction transform = fromStart(start, shifted.divide(below), frequency.divide(below));
        for (int i = 0; i < power; i++) {
            transform = transform.multiply(start).subtract(transform.derivative("s"));
        }
        return transform.multiply(RationalFunction.exp(
                start.multiply(RationalFunction.symbol("s")).negate()));
    }

    /** Returns the z-transform of the samples. */
    RationalFunction sampled(RationalFunction period) {
        int first = start.isZero() ? 0 : firstSample(period);
        RationalFunction z = RationalFunction.symbol("z");
        RationalFunction radius = RationalFunction.exp(rate.multiply(period));
        RationalFunction re = radius.multiply(RationalFunction.call("cos", frequency.multiply(period)));
        RationalFunction im = radius.multiply(RationalFunction.call("sin", frequency.multiply(period)));
        RationalFunction below = z.pow(2).subtract(z.multiply(re.add(re))).add(radius.pow(2));
        RationalFunction begin = period.multiply(RationalFunction.of(first));
        RationalFunction transform = fromStart(
                begin, z.multiply(z.subtract(re)).divide(below), z.multiply(im).divide(below));
        for (int i = 0; i < power; i++) {
            transform = transform
                    .multiply(begin)
                    .subtract(transform.derivative("z").multiply(z).multiply(period));
        }
        return transform.divide(z.pow(first));
    }

    DoubleUnaryOperator inDoubles() {
        double size = amplitude.doubleValue();
        double growth = rate.doubleValue();
        double speed = frequency.doubleValue();
        double begin = start.doubleValue();
        return time -> time < begin
                ? 0
                : size
                        * Math.pow(time, power)
                        * Math.exp(growth * time)
                        * (sine ? Math.sin(speed * time) : Math.cos(speed * time));
    }

    private int firstSample(RationalFunction period) {
        BigInteger first = start.divide(period)
                .approximateConstants()
                .toRational()
                .negate()
                .floor()
                .negate();
        if (first.compareTo(BigInteger.valueOf(Limits.EXPONENT)) > 0) {
            throw new LimitException("A step in the input must come within " + Limits.EXPONENT + " samples.");
        }
        return first.intValue();
    }

    /** Combines the transforms of the damped cosine and sine into that of this wave, seen from a later time. */
    private RationalFunction fromStart(RationalFunction begin, RationalFunction ofCosine, RationalFunction ofSine) {
        RationalFunction cos = RationalFunction.call("cos", frequency.multiply(begin));
        RationalFunction sin = RationalFunction.call("sin", frequency.multiply(begin));
        RationalFunction wave = sine
                ? ofSine.multiply(cos).add(ofCosine.multiply(sin))
                : ofCosine.multiply(cos).subtract(ofSine.multiply(sin));
        return wave.multiply(amplitude).multiply(RationalFunction.exp(rate.multiply(begin)));
    }
}
