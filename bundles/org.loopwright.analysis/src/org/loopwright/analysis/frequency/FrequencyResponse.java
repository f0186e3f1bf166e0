package org.loopwright.analysis.frequency;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.axis.AxisForm;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;

/**
 * A transfer function along s = jω, or along z = e^(jωT), with frequencies in rad/s. Delays are exact.
 *
 * <p>The phase is continuous. It starts at −90° for each integrator, +90° for each differentiator, and −180° more if the
 * low-frequency gain is negative; a pole on the boundary steps it by −180° and a zero by +180°. Values come from the
 * factored form, so they hold their precision at any order.
 */
public final class FrequencyResponse {
    /** A pole that misses z = 1 by the rounding of doubles gives a DC gain far above this. */
    private static final double ROUNDED_INTEGRATOR_GAIN = 1e9;

    private final TimeBase time;
    private final AxisRatio ratio;
    private final MagnitudeSearch magnitudes;
    private final RationalFunction function;

    private FrequencyResponse(RationalFunction function, TimeBase time, AxisRatio ratio) {
        this.function = function;
        this.time = time;
        this.ratio = ratio;
        this.magnitudes = ratio.isProduct() ? new ExactMagnitudes(ratio) : new SweptMagnitudes(ratio);
    }

    /**
     * Returns the response of a function with no symbol but s, or but z.
     *
     * @param sampleTime in seconds; 0 in continuous time
     * @throws InputException if the function is zero
     */
    public static FrequencyResponse of(RationalFunction function, double sampleTime) {
        return of(function, TimeBase.ofPeriod(sampleTime));
    }

    /**
     * Returns the response of a function with no symbol but the variable of a time base, whose sample time is a number.
     *
     * @throws InputException if the function is zero
     */
    public static FrequencyResponse of(RationalFunction function, TimeBase time) {
        if (function.isZero()) {
            throw new InputException("The transfer function is zero, so it has no frequency response.");
        }
        int degree = Math.max(function.numeratorDegree(time.variable()), function.denominatorDegree(time.variable()));
        Function<RationalFunction, AxisForm> form = sum -> new AxisForm(
                sum.hasDelay()
                        ? QuasiPolynomial.of(sum)
                        : QuasiPolynomial.of(time.toHalfPlane(Polynomial.of(sum, time.variable()), degree)));
        return new FrequencyResponse(
                function, time, new AxisRatio(form.apply(function.numerator()), form.apply(function.denominator())));
    }

    /** Returns the value at a frequency that is not negative. A sampled response repeats beyond the Nyquist frequency. */
    public Polar at(double frequency) {
        double highest = time.highestFrequency();
        if (frequency > highest) {
            double startPhase = ratio.startsNegative() ? -Math.PI : 0;
            double halfPeriod = at(highest).phase() + ratio.relativeDegree() * Math.PI / 2 - startPhase;
            double periods = Math.rint(frequency / highest / 2);
            double offset = frequency - 2 * periods * highest;
            Polar value = at(Math.min(Math.abs(offset), highest));
            double sign = Math.signum(offset);
            double phase = startPhase + 2 * periods * halfPeriod + sign * (value.phase() - startPhase);
            return new Polar(value.logMagnitude(), phase, sign * value.magnitudeSlope(), value.phaseSlope());
        }
        double height = time.height(frequency);
        Polar value = ratio.at(height);
        double stretch = time.heightSlope(height);
        double logMagnitude = frequency == highest
                ? ratio.logMagnitudeAtInfinity()
                : frequency == 0 ? ratio.logMagnitudeAtZero() : value.logMagnitude();
        return new Polar(logMagnitude, value.phase(), stretch * value.magnitudeSlope(), stretch * value.phaseSlope());
    }

    /** Returns the Nyquist frequency, or infinity in continuous time. */
    public double highestFrequency() {
        return time.highestFrequency();
    }

    /** Returns the gain at frequency 0, with its sign; it is infinite with an integrator. */
    public double dcGain() {
        return Math.exp(ratio.logMagnitudeAtZero()) * (ratio.startsNegative() && ratio.integrators() >= 0 ? -1 : 1);
    }

    /**
     * Returns the frequency at which the gain first falls to 1/√2 of its DC value: infinity if it never does, and NaN if
     * the DC gain is zero or infinite, or if delays make the gain ripple too often to follow it that far.
     */
    public double bandwidth() {
        if (ratio.integrators() != 0) {
            return Double.NaN;
        }
        OptionalDouble height = magnitudes.halfPower();
        return height.isPresent() ? time.frequency(height.getAsDouble()) : Double.POSITIVE_INFINITY;
    }

    /** Returns the highest local maximum of the gain, if it is above the DC gain or the DC gain is infinite. */
    public Optional<Peak> resonance() {
        double logLevel = ratio.integrators() == 0 ? ratio.logLowGain() : Double.NEGATIVE_INFINITY;
        List<Double> poles = ratio.denominator().exactAxisRoots();
        if (!poles.isEmpty()) {
            return Optional.of(new Peak(time.frequency(poles.get(0)), Double.POSITIVE_INFINITY));
        }
        Optional<Peak> peak = magnitudes.highestPeak(logLevel).stream()
                .mapToObj(height ->
                        new Peak(time.frequency(height), ratio.wrappedAt(height).magnitude()))
                .findFirst();
        // A sampled response mirrors at the Nyquist frequency, which makes a rise towards it a peak.
        double atEnd = Math.exp(ratio.logMagnitudeAtInfinity());

        return isPeriodic()
                        && ratio.integrators() <= 0
                        && atEnd > peak.map(Peak::magnitude).orElse(Math.exp(logLevel)) * (1 + Tolerances.ROUNDING)
                ? Optional.of(new Peak(time.highestFrequency(), atEnd))
                : peak;
    }

    /** Returns the largest gain at any frequency; the frequency is 0 or infinite where it is reached at an end. */
    public Peak maximum() {
        Peak atEnd = new Peak(time.highestFrequency(), Math.exp(ratio.logMagnitudeAtInfinity()));
        return Stream.concat(
                        Stream.of(new Peak(0, Math.abs(dcGain()))),
                        Stream.concat(resonance().stream(), Stream.of(atEnd)))
                .reduce((best, next) -> next.magnitude() > best.magnitude() * (1 + Tolerances.ROUNDING) ? next : best)
                .orElse(atEnd);
    }

    /** Returns the gain far up the frequency axis; where it ripples for ever, a bound from above. */
    public double highFrequencyGain() {
        return Math.exp(ratio.logMagnitudeAtInfinity());
    }

    /** Counts the function's own unstable poles, as {@link PoleCount#unstable()} does; modes that cancelled are not among them. */
    public double unstablePoles() {
        return ratio.denominator().count().unstable();
    }

    /**
     * Returns whether the gain at frequency 0 is huge and negative only by the last digits of the coefficients. That is
     * what becomes of an integrator, z = 1, when another program prints a sampled system in doubles.
     */
    public boolean hasRoundedIntegrator() {
        if (!isPeriodic() || ratio.integrators() != 0 || dcGain() > -ROUNDED_INTEGRATOR_GAIN) {
            return false;
        }
        Polynomial below = Polynomial.of(function.denominator(), time.variable());
        Rational size = below.coefficients().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::add);
        return below.valueAt(Rational.ONE).abs().divide(size).doubleValue() < 2 * Math.ulp(1.0);
    }

    /** Returns whether the function holds a delay. */
    public boolean hasDelay() {
        return ratio.longestDelay() > 0;
    }

    /** Returns how sure its crossovers, bandwidth and peaks are. */
    public Assurance assurance() {
        return ratio.isProduct() ? Assurance.NUMERIC : Assurance.of(Certainty.SEARCHED, Sweep.describe(ratio));
    }

    AxisRatio ratio() {
        return ratio;
    }

    TimeBase timeBase() {
        return time;
    }

    /** Returns whether the frequency axis ends at a Nyquist frequency, beyond which the response repeats. */
    boolean isPeriodic() {
        return Double.isFinite(time.highestFrequency());
    }

    MagnitudeSearch magnitudes() {
        return magnitudes;
    }

    /** Returns whether a response with no delay and a finite limit ends on the negative real axis. */
    boolean endsNegative() {
        return ratio.numerator().factor().negativeGain()
                != ratio.denominator().factor().negativeGain();
    }

    /** Returns the heights above 0 at which the response is finite, real and negative. */
    Crossovers phaseCrossovers() {
        if (hasDelay()) {
            DelayedPhaseCrossings crossings = new DelayedPhaseCrossings(ratio);
            return new Crossovers(crossings.heights(), crossings.isComplete());
        }
        List<Double> real = AxisPolynomials.realHeights(
                ratio.numerator().polynomial(), ratio.denominator().polynomial());
        return new Crossovers(
                real.stream()
                        .filter(height -> !ratio.isRoot(height)
                                && Math.cos(ratio.at(height).phase()) < 0)
                        .toList(),
                true);
    }
}
