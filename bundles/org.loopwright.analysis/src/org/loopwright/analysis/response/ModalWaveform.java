package org.loopwright.analysis.response;

import java.util.List;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.analysis.inverse.Residues;

/**
 * The inverse transform of a rational function, as a sum of exponentials. It is evaluated in doubles together with a
 * bound on their rounding, and by a {@link ModeSum} where that bound is too large. As the tail of a
 * {@link SampledWaveform}, it counts time in samples and has values at whole times only.
 */
final class ModalWaveform implements Waveform {
    /** Terms may be this much larger than their sum before a search stops trusting doubles. */
    private static final double TOLERATED_CANCELLATION = 1e4;

    /** A search takes a sum in doubles while its rounding is below this share of it. */
    private static final double SEARCH_ACCURACY = 1e-10;
    /** A term below this share of the others does not show in their sum. */
    private static final double NEGLIGIBLE = 1e-17;
    /** How far the fastest live term turns or decays within a stretch. */
    private static final double STRETCH_RADIANS = 0.4;

    /** A picture shows so many time constants of a decay, or of a growth, or so many periods of a lasting wave. */
    private static final double DECAY_SHOWN = 5;

    private static final double GROWTH_SHOWN = 4;
    private static final int PERIODS_SHOWN = 4;
    private static final int MOST_PERIODS_SHOWN = 60;
    /** A ripple below this share of the signal does not fill the picture. */
    private static final double FAINT = 0.05;

    private final ModeSum precise;

    private final double initial;
    private final double constant;
    private final ExponentialSum modes;
    private final double size;
    /** The modes, with {@link PoleClusters} merged if they cancel. */
    private final ExponentialSum terms;

    private final ExponentialSum slopes;
    private final double cancellation;
    private final double firstStretch;

    /**
     * @param initial the value at time 0, where the modes often cancel entirely
     * @param fastestZero a bound on the zeros, which can turn the response round long before any pole acts
     */
    private ModalWaveform(ModeSum precise, double initial, double fastestZero) {
        this.initial = initial;
        this.precise = precise;
        List<Residues.Part> parts = precise.transientParts();
        constant = precise.constant();
        modes = precise.inDoubles(parts);
        size = constant != 0
                ? Math.abs(constant)
                : probes().map(time -> Math.abs(at(time)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        terms = cancellationOf(modes) > TOLERATED_CANCELLATION
                ? precise.inDoubles(PoleClusters.merge(parts, precise))
                : modes;
        slopes = terms.derivative();
        cancellation = cancellationOf(terms);
        firstStretch = STRETCH_RADIANS / 4 / Math.max(fastestZero, modes.largest(Exponential::speed));
    }

    /** Returns the inverse of a strictly proper quotient, whose modes have some shape. */
    static ModalWaveform of(Polynomial above, Polynomial below, ModeSum modes) {
        double fastestZero = 0;
        for (int power = 0; power < above.degree(); power++) {
            double ratio = WideComplex.of(above.coefficient(power).divide(above.leadingCoefficient()))
                    .logAbs();
            fastestZero = Math.max(fastestZero, Math.exp(ratio / (above.degree() - power)));
        }
        double initial = above.isZero()
                ? 0
                : above.coefficient(below.degree() - 1)
                        .divide(below.leadingCoefficient())
                        .doubleValue();
        return new ModalWaveform(modes, initial, fastestZero);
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
        return Double.isFinite(error) && error > Tolerances.ROUNDING * Math.abs(value) ? precise.at(time) : value;
    }

    @Override
    public double transientAt(double time) {
        double value = terms.at(time);
        return cancellation > TOLERATED_CANCELLATION && isDoubtful(value, terms.error(time), time)
                ? precise.transientAt(time, fastest(time, time), false)
                : value;
    }

    private double slopeAt(double time) {
        return cancellation > TOLERATED_CANCELLATION && isDoubtful(slopes.at(time), slopes.error(time), time)
                ? precise.transientAt(time, fastest(time, time), true)
                : slopes.beyondRounding(time);
    }

    /** Near a zero of the sum any rounding is large against it, so the terms must also be large against the signal. */
    private boolean isDoubtful(double value, double error, double time) {
        return Double.isFinite(error) && error > SEARCH_ACCURACY * Math.abs(value) && terms.envelope(time) > size;
    }

    @Override
    public Bounds bounds(double from, double to) {
        return terms.bounds(from, to);
    }

    @Override
    public double split(double from, double to) {
        double middle = (from + to) / 2;
        double longest = Math.min(STRETCH_RADIANS / fastest(from, to), Math.max(from / 2, firstStretch));
        return middle <= from || middle >= to || to - from <= longest ? Double.NaN : middle;
    }

    @Override
    public TurningPoints stretch(double from, double to) {
        return TurningPoints.smooth(from, to, this::transientAt, this::slopeAt);
    }

    @Override
    public double quietFrom(double level) {
        double time = terms.largest(Exponential::crest);
        double step = 1 / terms.largest(term -> -term.rate());
        while (terms.envelope(time) > level && Double.isFinite(time)) {
            time += Math.max(step, time / 8);
        }
        return Double.isFinite(time) ? precise.instant(time) : Double.NaN;
    }

    @Override
    public double noise() {
        return Tolerances.LAST_PLACES;
    }

    @Override
    public double naturalSpan() {
        double growth = modes.largest(Exponential::rate);
        double longest = modes.largest(term -> term.rate() < 0
                ? (DECAY_SHOWN + 1.5 * term.power() + Math.log(cancellation)) / -term.rate()
                : term.frequency() == 0 ? 0 : PERIODS_SHOWN * 2 * Math.PI / term.frequency());
        double span = growth > 0 ? GROWTH_SHOWN / growth : longest;
        if (span == 0) {
            return precise.polynomialSpan(modes);
        }
        // A ripple that fills the picture says less than its first periods.
        double visible = FAINT * (terms.envelope(span / 4) + Math.abs(constant));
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

    private double cancellationOf(ExponentialSum sum) {
        return probes().map(time -> sum.envelope(time) / Math.max(size, Math.abs(sum.at(time)) - sum.error(time)))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
    }

    private DoubleStream probes() {
        return modes.probes().map(precise::instant);
    }
}
