package org.loopwright.analysis.nonlinear.element;

import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.result.Numbers;

/** The modes of rounding to multiples of a step: one for each level, and one that slides on the edge between two. */
public record Quantiser(double step) implements Nonlinearity {
    /** An input this near to an edge, as a share of the step, has arrived there and not leapt across. */
    private static final double AT_AN_EDGE = 1e-6;

    /** Enough to tell neighbouring levels apart by name. */
    private static final int DIGITS = 12;

    @Override
    public ElementMode start(boolean canSlide) {
        return level(0);
    }

    @Override
    public ElementMode next(ElementMode mode, boolean upward, double input, boolean canSlide) {
        if (mode.slides()) {
            return level(Math.rint((upward ? mode.high() : mode.low()) / step)).including(input);
        }
        double index = Math.rint(mode.offset() / step);
        double other = index + (upward ? 1 : -1);
        double edge = (index + other) / 2 * step;
        if (canSlide && Math.abs(input - edge) < AT_AN_EDGE * step) {
            return new ElementMode(
                    "held at " + Numbers.format(edge, DIGITS),
                    0,
                    edge,
                    ElementMode.Watch.OUTPUT,
                    Math.min(index, other) * step,
                    Math.max(index, other) * step);
        }
        return level(upward ? Math.max(other, nearest(input)) : Math.min(other, nearest(input)))
                .including(input);
    }

    @Override
    public ElementMode afterJump(ElementMode mode, double from, double to) {
        return level(nearest(to)).including(to);
    }

    @Override
    public double scale() {
        return step;
    }

    /** A tie goes away from zero, also one that rounding has spoilt. */
    private double nearest(double input) {
        return Math.signum(input) * Math.floor(Math.abs(input) / step + 0.5 + Tolerances.ROUNDING);
    }

    private ElementMode level(double index) {
        double level = index * step + 0.0;
        return ElementMode.piece(
                "level " + Numbers.format(level, DIGITS), level - step / 2, level + step / 2, 0, level);
    }
}
