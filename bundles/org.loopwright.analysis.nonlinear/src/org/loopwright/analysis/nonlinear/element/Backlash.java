package org.loopwright.analysis.nonlinear.element;

/** The modes of play in a gear: in the gap, or driven by one of its ends for as long as the input moves that way. */
public record Backlash(double halfGap) implements Nonlinearity {
    @Override
    public ElementMode start(boolean canSlide) {
        return inGap(0);
    }

    @Override
    public ElementMode next(ElementMode mode, boolean upward, double input, boolean canSlide) {
        if (mode.watch() == ElementMode.Watch.RATE) {
            return inGap(mode.output(input));
        }
        return upward
                ? new ElementMode("driven up", 1, -halfGap, ElementMode.Watch.RATE, 0, ElementMode.FAR)
                : new ElementMode("driven down", 1, halfGap, ElementMode.Watch.RATE, -ElementMode.FAR, 0);
    }

    private ElementMode inGap(double output) {
        return ElementMode.piece("in the gap", output - halfGap, output + halfGap, 0, output);
    }

    @Override
    public double scale() {
        return halfGap;
    }

    @Override
    public ElementMode afterJump(ElementMode mode, double from, double to) {
        return inGap(mode.output(from));
    }
}
