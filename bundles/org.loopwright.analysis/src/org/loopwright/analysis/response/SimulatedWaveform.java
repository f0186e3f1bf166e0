package org.loopwright.analysis.response;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.integration.DelayIntegrator;
import org.loopwright.analysis.integration.History;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.inverse.PreciseRoots;

/** The response of a system with several delays, or to an input with no transform, simulated as far as it is asked for. */
final class SimulatedWaveform implements Waveform {
    private static final int STRETCHES_PER_SEGMENT = 12;
    private static final double GROWTH_SHOWN = 30;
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
                .lastKey()
                .add(transform.denominator().lastKey())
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
        return Math.abs(value) < 1e-12 * (segment.spread() + noiseScale) ? 0 : value;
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
    public Stretch stretch(double from, double to) {
        simulation.require(to);
        Segment segment = history.segmentAt(from);
        return Stretch.smooth(from, to, time -> segment.at(time) - offset, segment.slope());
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
            time *= 1.5;
        }
        return Double.NaN;
    }

    @Override
    public boolean reaches(double time) {
        return simulation.reaches(time);
    }

    @Override
    public double noise() {
        return 1e-9;
    }

    @Override
    public double naturalSpan() {
        if (!Double.isNaN(span)) {
            return span;
        }
        double shown = 3 * longestDelay;
        while (shown < 6 * slowestTime + 6 * longestDelay
                && simulation.reaches(1.25 * shown)
                && !runsAway(1.25 * shown)) {
            shown *= 1.25;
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
