package org.loopwright.analysis.nonlinear.element;

import java.util.function.DoubleSupplier;
import org.loopwright.algebra.nonlinear.Characteristic;

/** A {@link Characteristic} as a simulation follows it: from one {@link ElementMode} to the next. */
public sealed interface Nonlinearity permits Piecewise, Backlash, Quantiser, RateLimit {
    /** @param inputSize stands in for the scale of an element whose only corner is at zero */
    static Nonlinearity of(Characteristic characteristic, DoubleSupplier inputSize) {
        if (characteristic instanceof Characteristic.Stairs stairs) {
            return new Quantiser(stairs.step());
        }
        if (characteristic instanceof Characteristic.Slew rates) {
            return RateLimit.of(rates, inputSize.getAsDouble());
        }
        return characteristic instanceof Characteristic.Pieces pieces
                ? Piecewise.of(pieces, inputSize)
                : new Backlash(((Characteristic.Play) characteristic).halfGap());
    }

    /** The first mode to try; {@code canSlide} is as for {@link #next}, and false unless the input is 0. */
    ElementMode start(boolean canSlide);

    /**
     * The mode that follows when the watched quantity leaves its range.
     *
     * @param canSlide whether the element's output acts directly against the rate of its input
     */
    ElementMode next(ElementMode mode, boolean upward, double input, boolean canSlide);

    /** The mode to try first when the input jumps, as it does at each sample; mostly the same one. */
    ElementMode afterJump(ElementMode mode, double from, double to);

    /** An input of the size at which the element acts. */
    double scale();
}
