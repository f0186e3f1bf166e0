package org.loopwright.analysis.response;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.integration.DelayIntegrator;
import org.loopwright.analysis.integration.History;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.inverse.PreciseRoots;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;

/** The response of a system with several delays, or to an input with no transform, simulated as far as it is asked for. */
final class SimulatedWaveform implements Waveform {
    private static final int STRETCHES_PER_SEGMENT = 12;
    /** A picture ends once its second half swings this many times wider than its first. */
    private static final double GROWTH_SHOWN = 30;
    /** Otherwise it shows between so many of the delays, and so many of the delays and lags. */
    private static final int FEWEST_DELAYS_SHOWN = 3;

    private static final int MOST_LAGS_SHOWN = 6;
    /** The ratio of the ends that are tried for a picture, and for a quiet time. */
    private static final double WIDENING = 1.25;

    private static final double WAITING = 1.5;
    private static final int MOST_DOUBLINGS = 60;

    private final DelaySimulation simulation;
    private final History history;
    private final double offset;
    private final double noiseScale;
    private final double longestDelay;
    private final double slowestTime;
    private final double span;

    private SimulatedWaveform(
            DelayedQuotient transform, double offset, Optional<DoubleUnaryOperator> input, double span) {
        PreciseRoots roots = new PreciseRoots(transform.principal(), Boundary.IMAGINARY_AXIS);
        this.offset = offset;
        this.span = span;
        longestDelay = transform
                .numerator()
                .terms()
                .lastKey()
                .add(transform.denominator().terms().lastKey())
                .doubleValue();
        slowestTime = longestDelay
                + roots.roots().stream()
                        .mapToDouble(root -> root.multiplicity() * (root.isReal() ? 1 : 2) / root.abs())
                        .filter(Double::isFinite)
                        .sum();
        double typical = input.isPresent()
                ? transform.typicalSize(span) * span
                : offset != 0 ? Math.abs(offset) : transform.typicalSize(slowestTime);
        // With an input, which may be of any size, no value is taken for rounding noise.
        noiseScale = input.isPresent() ? 0 : typical;
        simulation = new DelaySimulation(transform, roots, input, input.isPresent() ? span : longestDelay, typical);
        history = simulation.history();
    }

    /** Returns the inverse of a transform, given its final value or else 0. */
    static SimulatedWaveform of(DelayedQuotient transform, double offset) {
        return new SimulatedWaveform(transform, offset, Optional.empty(), Double.NaN);
    }

    /** Returns the response of a transfer function to an input, given the time that is worth showing. */
    static SimulatedWaveform driven(DelayedQuotient transfer, DoubleUnaryOperator input, double span) {
        return new SimulatedWaveform(transfer, 0, Optional.of(input), span);
    }

    @Override
    public double at(double time) {
        // A time that is meant to be that of a jump may have been rounded to just before it.
        double after = time * (1 + DelayIntegrator.SAME_TIME);
        simulation.require(after);
        Segment segment = history.segmentAt(after);
        double value = segment.at(time);
        return Math.abs(value) < Tolerances.ROUNDING * (segment.spread() + noiseScale) ? 0 : value;
    }

    @Override
    public double transientAt(double time) {
        return at(time) - offset;
    }

    @Override
    public Bounds bounds(double from, double to) {
        simulation.require(to);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Segment segment : history.between(from, to)) {
            low = Math.min(low, segment.mean() - segment.spread());
            high = Math.max(high, segment.mean() + segment.spread());
        }
        return new Bounds(low - offset, high - offset);
    }

    @Override
    public double split(double from, double to) {
        simulation.require(to);
        List<Segment> segments = history.between(from, to);
        Segment middle = segments.get(segments.size() / 2);
        if (segments.size() > 1) {
            return middle.from();
        }
        double half = (from + to) / 2;
        return to - from > (middle.to() - middle.from()) / STRETCHES_PER_SEGMENT && half > from && half < to
                ? half
                : Double.NaN;
    }

    @Override
    public TurningPoints stretch(double from, double to) {
        simulation.require(to);
        Segment segment = history.segmentAt(from);
        return TurningPoints.smooth(from, to, time -> segment.at(time) - offset, segment.slope());
    }

    /** Quiet is a judgement here: the second half of the time, which is longer than all delays and lags, stays within the size. */
    @Override
    public double quietFrom(double size) {
        double time = longestDelay;
        for (int i = 0; i < MOST_DOUBLINGS && simulation.reaches(2 * time); i++) {
            Bounds bounds = bounds(time, 2 * time);
            if (time >= slowestTime && Math.max(bounds.high(), -bounds.low()) <= size) {
                return time;
            }
            time *= WAITING;
        }
        return Double.NaN;
    }

    @Override
    public boolean reaches(double time) {
        return simulation.reaches(time);
    }

    @Override
    public double noise() {
        return Tolerances.INVISIBLE;
    }

    @Override
    public Assurance assurance(double size) {
        if (!Double.isNaN(span)) {
            return Assurance.of(
                    Certainty.SEARCHED,
                    "The input is sampled at least every "
                            + Numbers.format(span / DelaySimulation.LEAST_INPUT_POINTS, 2) + " s up to "
                            + Numbers.format(span, "s")
                            + ", and less often later. A shorter pulse in it could be missed.");
        }
        double quiet = size > 0 ? quietFrom(size) : Double.NaN;
        return Double.isNaN(quiet)
                ? Assurance.NUMERIC
                : Assurance.of(
                        Certainty.SEARCHED,
                        "The response is simulated, and counts as settled because it stays quiet from "
                                + Numbers.format(quiet, "s") + " to " + Numbers.format(2 * quiet, "s")
                                + " after it starts. A later swing could be missed.");
    }

    @Override
    public double naturalSpan() {
        if (!Double.isNaN(span)) {
            return span;
        }
        double shown = FEWEST_DELAYS_SHOWN * longestDelay;
        while (shown < MOST_LAGS_SHOWN * (slowestTime + longestDelay)
                && simulation.reaches(WIDENING * shown)
                && !runsAway(WIDENING * shown)) {
            shown *= WIDENING;
        }
        return shown;
    }

    private boolean runsAway(double shown) {
        Bounds early = bounds(0, shown / 2);
        Bounds all = bounds(0, shown);
        return all.low() < -offset
                && all.high() > -offset
                && all.high() - all.low() > GROWTH_SHOWN * (early.high() - early.low());
    }
}
