package org.loopwright.analysis.response;

import java.util.List;
import java.util.stream.DoubleStream;
import org.loopwright.analysis.inverse.Residues;

/**
 * The inverse transform of a rational function, as a sum of exponentials. It is evaluated in doubles together with a
 * bound on their rounding, and by a {@link PreciseSum} where that bound is too large. Sampled, it counts time in samples
 * and has values at whole times only.
 */
final class ModalWaveform implements Waveform {
    /** Terms may be this much larger than their sum before a search stops trusting doubles. */
    private static final double TOLERATED_CANCELLATION = 1e4;

    private static final double RELATIVE_ERROR = 1e-12;
    private static final double NEGLIGIBLE = 1e-17;
    /** How far the fastest live term turns or decays within a stretch. */
    private static final double STRETCH_RADIANS = 0.4;

    private static final int STRETCH_SAMPLES = 8;
    private static final int MOST_PERIODS_SHOWN = 60;

    private final PreciseSum precise;
    private final boolean sampled;
    private final double initial;
    private final double constant;
    private final Terms modes;
    private final double size;
    /** The modes, with {@link Clusters} merged if they cancel. */
    private final Terms terms;

    private final Terms slopes;
    private final double cancellation;
    private final double firstStretch;

    /**
     * @param settles whether there is a final value
     * @param initial the value at time 0, where the modes often cancel entirely
     * @param fastestZero a bound on the zeros, which can turn the response round long before any pole acts
     */
    ModalWaveform(Residues residues, boolean sampled, boolean settles, double initial, double fastestZero) {
        this.initial = initial;
        this.precise = new PreciseSum(residues, sampled, settles);
        this.sampled = sampled;
        List<Residues.Part> parts = residues.parts(0).stream()
                .filter(part -> !precise.isFinal(part))
                .toList();
        constant = residues.parts(0).stream()
                .filter(precise::isFinal)
                .mapToDouble(part -> part.coefficients().get(0).real())
                .sum();
        modes = Terms.of(parts, sampled);
        size = constant != 0
                ? Math.abs(constant)
                : probes().map(time -> Math.abs(at(time)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        terms = cancellationOf(modes) > TOLERATED_CANCELLATION
                ? Terms.of(Clusters.merge(parts, sampled), sampled)
                : modes;
        slopes = terms.derivative();
        cancellation = cancellationOf(terms);
        firstStretch = STRETCH_RADIANS / 4 / Math.max(fastestZero, modes.largest(Exponential::speed));
    }

    @Override
    public double cancellation() {
        return cancellationOf(modes);
    }

    @Override
    public double at(double time) {
        if (time == 0) {
            return initial;
        }
        double value = constant + modes.at(time);
        double error = modes.error(time) + Math.ulp(constant);
        return Double.isFinite(error) && error > RELATIVE_ERROR * Math.abs(value) ? precise.at(time) : value;
    }

    @Override
    public double transientAt(double time) {
        double value = terms.at(time);
        return cancellation > TOLERATED_CANCELLATION && isDoubtful(value, terms.error(time), time)
                ? precise.transientAt(time, fastest(time, time), false)
                : value;
    }

    private double slopeAt(double time) {
        double slope = slopes.at(time);
        double error = slopes.error(time);
        if (cancellation > TOLERATED_CANCELLATION && isDoubtful(slope, error, time)) {
            return precise.transientAt(time, fastest(time, time), true);
        }
        return Math.abs(slope) <= error ? 0 : slope;
    }

    /** Near a zero of the sum any rounding is large against it, so the terms must also be large against the signal. */
    private boolean isDoubtful(double value, double error, double time) {
        return Double.isFinite(error) && error > 1e-10 * Math.abs(value) && terms.envelope(time) > size;
    }

    @Override
    public Bounds bounds(double from, double to) {
        return terms.bounds(from, to);
    }

    @Override
    public double split(double from, double to) {
        double middle = sampled ? Math.floor((from + to) / 2) : (from + to) / 2;
        double longest = sampled
                ? STRETCH_SAMPLES
                : Math.min(STRETCH_RADIANS / fastest(from, to), Math.max(from / 2, firstStretch));
        return middle <= from || middle >= to || to - from <= longest ? Double.NaN : middle;
    }

    @Override
    public Stretch stretch(double from, double to) {
        return sampled
                ? Stretch.samples(from, to, this::transientAt)
                : Stretch.smooth(from, to, this::transientAt, this::slopeAt);
    }

    @Override
    public double quietFrom(double level) {
        double time = terms.largest(Exponential::crest);
        double step = 1 / terms.largest(term -> -term.rate());
        while (terms.envelope(time) > level && Double.isFinite(time)) {
            time += Math.max(step, time / 8);
        }
        return !Double.isFinite(time) ? Double.NaN : sampled ? Math.ceil(time) : time;
    }

    @Override
    public double noise() {
        return 1e-15;
    }

    @Override
    public double naturalSpan() {
        double growth = modes.largest(Exponential::rate);
        double longest = modes.largest(term -> term.rate() < 0
                ? (5 + 1.5 * term.power() + Math.log(cancellation)) / -term.rate()
                : term.frequency() == 0 ? 0 : 8 * Math.PI / term.frequency());
        double span = growth > 0 ? 4 / growth : longest > 0 ? longest : 10;
        // A ripple that fills the picture says less than its first periods.
        double visible = 0.05 * (terms.envelope(span / 4) + Math.abs(constant));
        return Math.min(
                span,
                MOST_PERIODS_SHOWN
                        * 2
                        * Math.PI
                        / terms.largest(term -> term.envelope(span / 4) > visible ? term.frequency() : 0));
    }

    private double fastest(double from, double to) {
        return terms.fastest(from, to, NEGLIGIBLE * terms.envelope(to) / cancellation);
    }

    private double cancellationOf(Terms sum) {
        return probes().map(time -> sum.envelope(time) / Math.max(size, Math.abs(sum.at(time)) - sum.error(time)))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
    }

    private DoubleStream probes() {
        return modes.probes().map(time -> sampled ? Math.ceil(time) : time);
    }
}
