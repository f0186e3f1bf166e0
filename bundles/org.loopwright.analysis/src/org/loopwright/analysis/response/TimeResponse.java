package org.loopwright.analysis.response;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.sampled.SampledSignal;

/**
 * The signal that has a given Laplace transform or z-transform. Times are in seconds; a sequence holds each value
 * until the next sample, while a signal of a sampled-data system has its true values between them. It is worked out as far as it is asked for, so threads that share an instance take turns.
 */
public final class TimeResponse {
    private static final int MOST_DOUBLINGS = 40;
    /** An extreme must stand out from the final value by this share of the signal's size. */
    private static final double LEAST_EXTREME = 1e-6;
    /** A picture goes on until the signal stays within this share of its size, and by this factor longer. */
    private static final double SETTLED = 0.01;

    private static final double AFTERMATH = 1.3;
    /** It shows no more than so many of the waveform's natural spans. */
    private static final int MOST_SPANS = 4;
    /** The size of a signal is probed at so many times, which fall in this ratio: over more than three decades. */
    private static final int PROBES = 30;

    private static final double PROBE_RATIO = 1.3;

    private final TimeBase timeBase;
    private final TimeScale timeline;
    private final PartialFractions fractions;
    private final LongTermBehaviour behaviour;
    private final Optional<RationalFunction> finalValue;
    private final double offset;
    private final List<Impulse> impulses;
    private final Waveform waveform;
    private final double start;
    private final Optional<TimeResponse> samples;
    private final boolean held;

    /**
     * When a level is first reached.
     *
     * @param time NaN if that was not found
     * @param searchedUntil how far the search went in that case; infinite if the level is never reached
     */
    public record Crossing(double time, double searchedUntil) {}

    /**
     * Inverts a transform that has no symbol but the variable of its time base.
     *
     * @param fractions for the same variable. It keeps the poles, and is shared by no other thread
     * @throws InputException if the signal would begin before time 0, or is an endless train of impulses
     */
    public TimeResponse(RationalFunction transform, TimeBase time, PartialFractions fractions) {
        this.fractions = fractions;
        Timeline own = Timeline.of(time);
        timeline = own;
        samples = Optional.empty();
        held = false;
        timeBase = time;
        LeadingTerm leading = LeadingTerm.of(transform, time);
        behaviour = LongTermBehaviour.of(transform, leading, fractions);
        finalValue = behaviour == LongTermBehaviour.SETTLES ? leading.limit(1) : Optional.empty();
        OptionalDouble last =
                finalValue.stream().mapToDouble(RationalFunction::doubleValue).findAny();
        offset = last.orElse(0);
        Timeline.Inverse inverse = own.invert(transform, last, fractions);
        waveform = inverse.waveform();
        start = inverse.start();
        impulses = inverse.impulses();
    }

    private TimeResponse(TimeResponse step, Waveform waveform) {
        this.waveform = waveform;
        timeBase = step.timeBase;
        timeline = step.timeline;
        fractions = step.fractions;
        samples = Optional.empty();
        held = false;
        start = step.start;
        behaviour = LongTermBehaviour.UNKNOWN;
        finalValue = Optional.empty();
        offset = 0;
        impulses = List.of();
    }

    private TimeResponse(SampledSignal signal, List<TimeResponse> sequences) {
        TimeResponse first = sequences.get(0);
        samples = Optional.of(first);
        held = signal.isHeld();
        timeBase = first.timeBase;
        fractions = first.fractions;
        start = 0;
        impulses = List.of();
        behaviour = IntersampleWaveform.behaviour(signal, sequences);
        boolean settles = behaviour == LongTermBehaviour.SETTLES;
        finalValue = settles ? first.finalValue : Optional.empty();
        offset = settles ? first.offset : 0;
        timeline = held ? first.timeline : new PeriodScale(new SampledTimeline(timeBase.period()));
        waveform = held ? first.waveform : new IntersampleWaveform(signal, sequences, settles);
    }

    /** Returns a signal of a sampled-data system. Of a train of impulses, that is the sequence of their weights. */
    public static TimeResponse of(SampledSignal signal, TimeBase time) {
        PartialFractions fractions = new PartialFractions(time.variable());
        return of(signal, transform -> new TimeResponse(transform, time, fractions));
    }

    /** The same for an input that has no transform and is only sampled, given the response to a single sample of 1. */
    public static TimeResponse driven(SampledSignal pulse, TimeBase time, DoubleUnaryOperator input) {
        return of(pulse, transfer -> driven(transfer, time, input));
    }

    private static TimeResponse of(SampledSignal signal, Function<RationalFunction, TimeResponse> inverse) {
        List<TimeResponse> sequences = signal.terms().stream()
                .map(SampledSignal.Term::sequence)
                .map(inverse)
                .toList();
        return signal.isImpulseTrain() ? sequences.get(0) : new TimeResponse(signal, sequences);
    }

    /** Simulates the response of a proper transfer function to an input that has no transform. */
    public static TimeResponse driven(RationalFunction transfer, TimeBase time, DoubleUnaryOperator input) {
        TimeResponse step = step(transfer, time);
        if (!step.impulses.isEmpty()) {
            throw new InputException(
                    "The system is improper, so it needs an input that has a transform: sums and products of powers of t, exp, sin and cos.");
        }
        double span = step.behaviour == LongTermBehaviour.DIVERGES ? step.span() : 2 * step.span();
        return transfer.isZero()
                ? step
                : new TimeResponse(step, Timeline.of(time).driven(transfer, input, span));
    }

    /** Inverts a transform. */
    public static TimeResponse of(RationalFunction transform, TimeBase time) {
        return new TimeResponse(transform, time, new PartialFractions(time.variable()));
    }

    /** Returns the response of a transfer function to the unit step. */
    public static TimeResponse step(RationalFunction transfer, TimeBase time) {
        return of(transfer.multiply(time.step()), time);
    }

    /** Returns the value at a time, without impulses; at a jump, the value after it. */
    public synchronized double at(double time) {
        // A time that is meant to be the start may have been rounded to just before it.
        double local = Tolerances.same(time, start) ? 0 : local(time);
        return local < 0 ? 0 : waveform.at(local);
    }

    /** Returns roughly how large the signal is. */
    public synchronized double typicalSize() {
        return Math.max(Math.abs(offset), largestTransient(waveform.naturalSpan()));
    }

    /** Returns whether the signal is other than zero. */
    public synchronized boolean moves() {
        return typicalSize() > 0;
    }

    public TimeBase timeBase() {
        return timeBase;
    }

    /** Returns what becomes of the signal. */
    public LongTermBehaviour behaviour() {
        return behaviour;
    }

    /** Returns the exact final value, if there is one. */
    public Optional<RationalFunction> finalValue() {
        return finalValue;
    }

    /** Returns the impulses, by time. */
    public List<Impulse> impulses() {
        return impulses;
    }

    /** Returns how many times larger than the signal the terms of its closed form are. */
    public synchronized double cancellation() {
        return waveform.cancellation();
    }

    /** Returns how sure the values and the figures are. */
    public synchronized Assurance assurance() {
        return waveform.assurance(
                finalValue.isEmpty() ? 0 : StepMetrics.BAND * (offset != 0 ? Math.abs(offset) : typicalSize()));
    }

    /** Lends out the poles and residues that have been found, for a computation that does not keep them. */
    public synchronized <T> T withFractions(Function<PartialFractions, T> computation) {
        return computation.apply(fractions);
    }

    /** Returns when the signal, which starts from 0, first reaches a level. */
    public synchronized Crossing crossing(double level) {
        if (level == 0) {
            return new Crossing(0, 0);
        }
        TransientSearch search = new TransientSearch(waveform);
        double target = level - offset;
        // A sample that is meant to equal the level must not miss it by rounding.
        target -= target != 0 ? waveform.tie() * level : 0;
        double quiet = quietFrom(Math.max(Math.abs(target) / 2, waveform.noise() * Math.abs(level)));
        double from = 0;
        double to = Double.isNaN(quiet) ? waveform.naturalSpan() : quiet;
        for (int i = 0; i < MOST_DOUBLINGS && waveform.reaches(to); i++) {
            double time = search.first(target, Math.signum(level), from, to);
            if (!Double.isNaN(time) || !search.isComplete()) {
                return new Crossing(seconds(time), seconds(from));
            } else if (to == quiet) {
                return new Crossing(Double.NaN, Double.POSITIVE_INFINITY);
            }
            from = to;
            to *= 2;
        }
        return new Crossing(Double.NaN, seconds(from));
    }

    /**
     * Returns when a signal that settles is farthest from zero; empty if that is only in the limit, and NaN if the signal
     * rings for too long to tell.
     */
    public synchronized OptionalDouble extremeTime() {
        double size = typicalSize();
        if (finalValue.isEmpty() || size == 0) {
            return OptionalDouble.empty();
        }
        double end = quietFrom(LEAST_EXTREME * size);
        if (Double.isNaN(end)) {
            return OptionalDouble.of(Double.NaN);
        }
        double beyond = Math.abs(offset) + LEAST_EXTREME * size;
        TransientSearch search = new TransientSearch(waveform);
        Optional<TransientSearch.Extreme> farthest = Stream.of(1, -1)
                .flatMap(sign -> search.extreme(sign * beyond - offset, sign, end).stream())
                .max(Comparator.comparingDouble(extreme -> Math.abs(extreme.value() + offset)));
        return search.isComplete()
                ? farthest.stream()
                        .mapToDouble(extreme -> seconds(extreme.time()))
                        .findAny()
                : OptionalDouble.of(Double.NaN);
    }

    /** Returns a length of time that shows the signal settle, or else shows what it does instead. */
    public synchronized double span() {
        double natural = waveform.naturalSpan();
        if (finalValue.isEmpty() || !waveform.reaches(natural)) {
            return seconds(natural);
        }
        double band = SETTLED * typicalSize();
        double quiet = band == 0 ? Double.NaN : waveform.quietFrom(band);
        double settled =
                Double.isNaN(quiet) ? quiet : AFTERMATH * new TransientSearch(waveform).lastEntry(band, 0, quiet);
        return seconds(
                timeline.shown(settled > 0 ? Math.min(settled, MOST_SPANS * natural) : start > 0 ? start : natural));
    }

    /** Returns the signal up to a time as a curve that has every turning point and jump that a picture can show. */
    public synchronized Curve curve(String name, double end) {
        Curve curve = timeline.curve(name, this, end);
        return held ? curve.styled(Curve.Style.STAIRS) : curve;
    }

    /** Returns whether this is a signal of a sampled-data system, and no mere sequence. */
    public boolean hasValuesBetweenSamples() {
        return samples.isPresent();
    }

    /** Returns the samples of such a signal. */
    public synchronized Optional<Curve> samples(String name, double end) {
        return samples.map(sequence -> sequence.curve(name, end));
    }

    /** Returns the limit of those samples, which can exist where the signal has none. */
    public Optional<RationalFunction> finalSample() {
        return samples.flatMap(TimeResponse::finalValue);
    }

    /** Converts seconds to the waveform's own time. */
    double local(double seconds) {
        return timeline.local(seconds - start);
    }

    Waveform waveform() {
        return waveform;
    }

    /** Returns the final value, or 0 if there is none. */
    double offset() {
        return offset;
    }

    /** Converts the waveform's own time. */
    double seconds(double local) {
        return start + timeline.seconds(local);
    }

    /** Returns roughly how large the transient is, up to some of the waveform's own time. */
    double largestTransient(double until) {
        return DoubleStream.iterate(until, time -> time / PROBE_RATIO)
                .limit(PROBES)
                .filter(waveform::reaches)
                .map(time -> Math.abs(waveform.transientAt(timeline.instant(time))))
                .max()
                .orElse(0);
    }

    private double quietFrom(double size) {
        return finalValue.isPresent() ? waveform.quietFrom(size) : Double.NaN;
    }
}
