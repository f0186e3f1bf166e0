package org.loopwright.analysis.nonlinear.element;

/** The modes of play in a gear: in the gap, or driven by one of its ends for as long as the input moves that way. */
public record Backlash(double halfGap) implements Nonlinearity {
    @Override
    public Mode start(boolean canSlide) {
        return inGap(0);
    }

    @Override
    public Mode next(Mode mode, boolean upward, double input, boolean canSlide) {
        if (mode.watch() == Mode.Watch.RATE) {
            return inGap(mode.output(input));
        }
        return upward
                ? new Mode("driven up", 1, -halfGap, Mode.Watch.RATE, 0, Mode.FAR)
                : new Mode("driven down", 1, halfGap, Mode.Watch.RATE, -Mode.FAR, 0);
    }

    private Mode inGap(double output) {
        return Mode.piece("in the gap", output - halfGap, output + halfGap, 0, output);
    }

    @Override
    public double scale() {
        return halfGap;
    }

    @Override
    public Mode afterJump(Mode mode, double from, double to) {
        return inGap(mode.output(from));
    }
}
