package org.loopwright.analysis.response;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.loopwright.algebra.Cancellation;

/**
 * Finds crossings and extremes of a transient by branch and bound: time is halved, parts whose bounds rule them out are
 * dropped, and the rest end in root finding. A million oscillations thus cost little more than ten. A result is NaN if
 * there is none, and {@link #isComplete} tells whether a search gave up instead.
 */
final class TransientSearch {
    private static final int MOST_PARTS = 1_000_000;

    private final Waveform waveform;
    private int parts;

    /** A value of the transient, and its time. */
    record Extreme(double time, double value) {}

    private record Candidate(double from, double to, double bound) {}

    TransientSearch(Waveform waveform) {
        this.waveform = waveform;
    }

    boolean isComplete() {
        return parts <= MOST_PARTS;
    }

    /** Returns the first time at which the transient is at or above a level, or with a negative sign at or below it. */
    double first(double level, double sign, double from, double to) {
        if (exhausted() || waveform.bounds(from, to).highest(sign) < sign * level) {
            return Double.NaN;
        }
        double middle = waveform.split(from, to);
        if (!Double.isNaN(middle)) {
            double early = first(level, sign, from, middle);
            return Double.isNaN(early) ? first(level, sign, middle, to) : early;
        }
        TurningPoints stretch = waveform.stretch(from, to);
        for (int i = 0; i < stretch.times().length; i++) {
            if (sign * stretch.values()[i] >= sign * level) {
                return i == 0 ? stretch.times()[0] : stretch.crossing(i - 1, level);
            }
        }
        return Double.NaN;
    }

    /** Returns the time at which the transient comes within a size for the last time; NaN if it is never outside. */
    double lastEntry(double size, double from, double to) {
        Waveform.Bounds bounds = waveform.bounds(from, to);
        if (exhausted() || bounds.highest(1) <= size && bounds.highest(-1) <= size) {
            return Double.NaN;
        }
        double middle = waveform.split(from, to);
        if (!Double.isNaN(middle)) {
            double late = lastEntry(size, middle, to);
            return Double.isNaN(late) ? lastEntry(size, from, middle) : late;
        }
        TurningPoints stretch = waveform.stretch(from, to);
        int last = stretch.times().length - 1;
        for (int i = last; i >= 0; i--) {
            if (Math.abs(stretch.values()[i]) > size) {
                return i == last
                        ? stretch.times()[last]
                        : stretch.crossing(i, Math.copySign(size, stretch.values()[i]));
            }
        }
        return Double.NaN;
    }

    /** Returns the earliest of the highest points above a level, or with a negative sign of the lowest below it. */
    Optional<Extreme> extreme(double level, double sign, double to) {
        Extreme best = new Extreme(Double.NaN, level);
        PriorityQueue<Candidate> open = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::bound).reversed().thenComparingDouble(Candidate::from));
        open.add(candidate(0, to, sign));
        while (!open.isEmpty() && open.element().bound() >= sign * best.value() && !exhausted()) {
            Candidate next = open.remove();
            double middle = waveform.split(next.from(), next.to());
            if (Double.isNaN(middle)) {
                best = better(best, waveform.stretch(next.from(), next.to()), sign);
            } else {
                open.add(candidate(next.from(), middle, sign));
                open.add(candidate(middle, next.to(), sign));
            }
        }
        return Double.isNaN(best.time()) || !isComplete() ? Optional.empty() : Optional.of(best);
    }

    private Extreme better(Extreme known, TurningPoints stretch, double sign) {
        Extreme best = known;
        for (int i = 0; i < stretch.times().length; i++) {
            double tie = waveform.tie() * Math.abs(best.value());
            double gain = sign * (stretch.values()[i] - best.value());
            if (gain > tie || gain >= -tie && stretch.times()[i] < best.time()) {
                best = new Extreme(stretch.times()[i], stretch.values()[i]);
            }
        }
        return best;
    }

    private Candidate candidate(double from, double to, double sign) {
        return new Candidate(from, to, waveform.bounds(from, to).highest(sign));
    }

    private boolean exhausted() {
        Cancellation.check();
        parts += isComplete() ? 1 : 0;
        return !isComplete();
    }
}
