package org.loopwright.analysis.time.wave;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.result.Numbers;

/** The response of a system with several delays, simulated as far as it is asked for. */
final class SimulatedWaveform implements Waveform {
    private static final int STRETCHES_PER_SEGMENT = 12;
    private static final double GROWTH_SHOWN = 30;
    private static final int MOST_DOUBLINGS = 60;

    private final DelaySimulation simulation;
    private final History history;
    private final double offset;
    private final double typical;
    private final double longestDelay;
    private final double slowestTime;

    /** @param offset the final value, or 0 if there is none */
    SimulatedWaveform(DelayedQuotient transform, double offset) {
        Cascade cascade = new Cascade(transform.numerator(), transform.denominator());
        this.offset = offset;
        longestDelay = transform
                .numerator()
                .lastKey()
                .add(transform.denominator().lastKey())
                .doubleValue();
        Cascade.Weights poles = cascade.poles();
        slowestTime = longestDelay
                + IntStream.range(0, poles.re().length)
                        .mapToDouble(k -> 1 / Math.hypot(poles.re()[k], poles.im()[k]))
                        .filter(Double::isFinite)
                        .sum();
        typical = offset != 0 ? Math.abs(offset) : transform.typicalSize(slowestTime);
        simulation = new DelaySimulation(cascade, longestDelay, typical / 100);
        history = simulation.history();
    }

    @Override
    public double at(double time) {
        // A time that is meant to be that of a jump may have been rounded to just before it.
        double after = time * (1 + Breakpoints.SAME);
        require(after);
        Segment segment = history.get(history.indexAt(after));
        double value = segment.at(time);
        return Math.abs(value) < 1e-12 * (segment.spread() + typical) ? 0 : value;
    }

    @Override
    public double transientAt(double time) {
        return at(time) - offset;
    }

    @Override
    public Bounds bounds(double from, double to) {
        require(to);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Segment segment : history.between(from, to)) {
            low = Math.min(low, segment.series()[0] - segment.spread());
            high = Math.max(high, segment.series()[0] + segment.spread());
        }
        return new Bounds(low - offset, high - offset);
    }

    @Override
    public double split(double from, double to) {
        require(to);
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
        require(to);
        return history.get(history.indexAt(from)).stretch(from, to, offset);
    }

    /** Quiet is a judgement here: the second half of the time, which is longer than all delays and lags, stays within the size. */
    @Override
    public double quietFrom(double size) {
        double time = longestDelay;
        for (int i = 0; i < MOST_DOUBLINGS && simulation.reach(2 * time); i++) {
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
        return simulation.reach(time);
    }

    @Override
    public double noise() {
        return 1e-9;
    }

    @Override
    public double naturalSpan() {
        double span = 3 * longestDelay;
        while (span < 6 * slowestTime + 6 * longestDelay && simulation.reach(1.25 * span) && !runsAway(1.25 * span)) {
            span *= 1.25;
        }
        return span;
    }

    private boolean runsAway(double span) {
        Bounds early = bounds(0, span / 2);
        Bounds all = bounds(0, span);
        return all.low() < -offset
                && all.high() > -offset
                && all.high() - all.low() > GROWTH_SHOWN * (early.high() - early.low());
    }

    private void require(double time) {
        if (!simulation.reach(time)) {
            throw new InputException("The simulation with delays cannot go beyond " + Numbers.format(history.end(), "s")
                    + ": the response changes too often, or grows too large.");
        }
    }
}
