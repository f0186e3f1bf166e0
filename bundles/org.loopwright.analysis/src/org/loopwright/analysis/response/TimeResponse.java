package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.plot.Curve;

/**
 * The signal that has a given Laplace transform or z-transform. Times are in seconds; a sampled signal holds each value
 * until the next sample. A rational transform, with at most one delay ahead of it, is summed from its modes; one with
 * more delays is simulated. An instance belongs to one thread.
 */
public final class TimeResponse {
    private static final int MOST_DOUBLINGS = 40;
    /** A time this close below a sampling instant, in samples, is taken as that instant. */
    private static final double SAMPLE_SLACK = 1e-9;

    private final double period;
    private final Fate fate;
    private final Optional<RationalFunction> finalValue;
    private final List<Impulse> impulses = new ArrayList<>();
    private final Waveform waveform;
    private final double start;

    /**
     * Inverts a transform that has no symbol but s, or but z.
     *
     * @param period the sample time; 0 in continuous time
     * @param fractions for the same variable; it keeps the poles for later use
     * @throws InputException if the signal would begin before time 0, or is an endless train of impulses
     */
    public TimeResponse(RationalFunction transform, double period, PartialFractions fractions) {
        this.period = period;
        Optional<DelayedQuotient> quotient = period > 0
                ? Optional.empty()
                : Optional.of(DelayedQuotient.of(transform).withoutImpulses(impulses));
        fate = Fate.of(transform, fractions);
        finalValue = fate == Fate.SETTLES
                ? LeadingTerm.of(transform, fractions.variable()).limit(1)
                : Optional.empty();
        start = quotient.map(each -> each.start().doubleValue()).orElse(0.0);
        waveform = quotient.isPresent()
                ? Waveforms.continuous(quotient.get(), finalValue, fractions)
                : Waveforms.sampled(transform, finalValue, fractions);
    }

    private TimeResponse(Waveform waveform, double period, double start) {
        this.period = period;
        this.fate = Fate.UNKNOWN;
        this.finalValue = Optional.empty();
        this.waveform = waveform;
        this.start = start;
    }

    /** Simulates the response of a proper transfer function to an input that has no transform. */
    public static TimeResponse driven(RationalFunction transfer, double period, DoubleUnaryOperator input) {
        TimeResponse step = step(transfer, period);
        if (!step.impulses.isEmpty()) {
            throw new InputException(
                    "The system is improper, so it needs an input that has a transform: sums and products of powers of t, exp, sin and cos.");
        }
        double span = step.fate == Fate.DIVERGES ? step.span() : 2 * step.span();
        if (period > 0) {
            return new TimeResponse(
                    new RecurrenceWaveform(
                            Polynomial.of(transfer.numerator(), "z"),
                            Polynomial.of(transfer.denominator(), "z"),
                            k -> input.applyAsDouble(k * period),
                            Math.ceil(span / period)),
                    period,
                    0);
        }
        return transfer.isZero()
                ? step
                : new TimeResponse(
                        SimulatedWaveform.driven(DelayedQuotient.of(transfer).fromStart(), input, span), 0, step.start);
    }

    /** Inverts a transform; the period is 0 in continuous time. */
    public static TimeResponse of(RationalFunction transform, double period) {
        return new TimeResponse(transform, period, new PartialFractions(period > 0 ? "z" : "s"));
    }

    /** Returns the response of a transfer function to the unit step. */
    public static TimeResponse step(RationalFunction transfer, double period) {
        return of(transfer.multiply(RationalFunction.parse(period > 0 ? "z/(z-1)" : "1/s")), period);
    }

    /** Returns the value at a time, without impulses; at a jump, the value after it. */
    public double at(double time) {
        double local = period > 0 ? Math.floor(time / period + SAMPLE_SLACK) : time - start;
        return local < 0 ? 0 : waveform.at(local);
    }

    /** Returns whether the signal is other than zero. */
    public boolean moves() {
        return typicalSize() > 0;
    }

    /** Returns the sample time, or 0. */
    public double period() {
        return period;
    }

    /** Returns what becomes of the signal. */
    public Fate fate() {
        return fate;
    }

    /** Returns the exact final value, if there is one. */
    public Optional<RationalFunction> finalValue() {
        return finalValue;
    }

    /** Returns the impulses, by time. */
    public List<Impulse> impulses() {
        return Collections.unmodifiableList(impulses);
    }

    /** Returns how many times larger than the signal the terms of its closed form are. */
    public double cancellation() {
        return waveform.cancellation();
    }

    /** Returns the first time at which the signal, which starts from 0, reaches a level; NaN if none is found. */
    public double timeToReach(double level) {
        if (level == 0) {
            return 0;
        }
        Search search = new Search(waveform);
        double target = level - offset();
        // A sample that is meant to equal the level must not miss it by rounding.
        target -= period > 0 && target != 0 ? 1e-13 * level : 0;
        double end = fate == Fate.SETTLES
                ? waveform.quietFrom(Math.max(Math.abs(target) / 2, waveform.noise() * Math.abs(level)))
                : Double.NaN;
        if (!Double.isNaN(end)) {
            return seconds(search.first(target, Math.signum(level), 0, end));
        }
        double from = 0;
        double to = waveform.naturalSpan();
        for (int i = 0; i < MOST_DOUBLINGS && waveform.reaches(to); i++) {
            double time = search.first(target, Math.signum(level), from, to);
            if (!Double.isNaN(time)) {
                return seconds(time);
            }
            from = to;
            to *= 2;
        }
        return Double.NaN;
    }

    /** Returns when a signal that settles is farthest from zero, unless that is only in the limit. */
    public OptionalDouble extremeTime() {
        double size = typicalSize();
        double end = fate == Fate.SETTLES && size > 0
                ? waveform.quietFrom(Math.max(1e-6, waveform.noise()) * size)
                : Double.NaN;
        if (Double.isNaN(end)) {
            return OptionalDouble.empty();
        }
        double beyond = Math.abs(offset()) + 1e-6 * size;
        return Stream.of(1, -1)
                .flatMap(sign -> new Search(waveform).extreme(sign * beyond - offset(), sign, end).stream())
                .max(Comparator.comparingDouble(extreme -> Math.abs(extreme.value() + offset())))
                .stream()
                .mapToDouble(extreme -> seconds(extreme.time()))
                .findFirst();
    }

    /** Returns a length of time that shows the signal settle, or else shows what it does instead. */
    public double span() {
        double natural = waveform.naturalSpan();
        if (fate != Fate.SETTLES || !waveform.reaches(natural)) {
            return seconds(natural);
        }
        double size = typicalSize();
        double quiet = size == 0 ? Double.NaN : waveform.quietFrom(size / 100);
        double settled = Double.isNaN(quiet) ? quiet : 1.3 * new Search(waveform).lastEntry(size / 100, 0, quiet);
        double span = settled > 0 ? Math.min(settled, 4 * natural) : start > 0 ? start : natural;
        return seconds(period > 0 ? Math.max(SampledWaveform.FEWEST_SAMPLES_SHOWN, Math.ceil(span)) : span);
    }

    /** Returns the signal up to a time as a curve that has every turning point and jump that a picture can show. */
    public Curve curve(String name, double end) {
        return period > 0 ? Tracing.samples(name, this, end) : Tracing.line(name, this, end);
    }

    Waveform waveform() {
        return waveform;
    }

    /** Returns the final value, or 0 if there is none. */
    double offset() {
        return finalValue.map(RationalFunction::doubleValue).orElse(0.0);
    }

    /** Converts the waveform's own time. */
    double seconds(double local) {
        return period > 0 && Double.isFinite(local)
                ? Rational.of(period).multiply(Rational.of(local)).doubleValue()
                : start + local;
    }

    private double typicalSize() {
        double natural = waveform.naturalSpan();
        double size = Math.abs(offset());
        for (double time = natural; time > natural / 1000 && waveform.reaches(time); time /= 1.3) {
            size = Math.max(size, Math.abs(waveform.transientAt(period > 0 ? Math.floor(time) : time)));
        }
        return size;
    }
}
