package org.loopwright.analysis.nonlinear.element;

import java.util.List;
import org.loopwright.algebra.nonlinear.Characteristic;

/**
 * The heart of a rate limit: a relay from the lag of its output to the rate of that. While the output follows the input, the
 * relay slides.
 */
public record RateLimit(Piecewise relay) implements Nonlinearity {
    static RateLimit of(Characteristic.Slew rates, double lag) {
        return new RateLimit(new Piecewise(
                List.of(
                        ElementMode.piece("falling", -ElementMode.FAR, 0, 0, rates.falling()),
                        new ElementMode("following", 0, 0, ElementMode.Watch.OUTPUT, rates.falling(), rates.rising()),
                        ElementMode.piece("rising", 0, ElementMode.FAR, 0, rates.rising())),
                lag));
    }

    /** Other elements may pass on a jump at the start, so it is not known to follow. */
    @Override
    public ElementMode start(boolean canSlide) {
        return relay.start(false);
    }

    @Override
    public ElementMode next(ElementMode mode, boolean upward, double input, boolean canSlide) {
        return relay.next(mode, upward, input, canSlide);
    }

    @Override
    public ElementMode afterJump(ElementMode mode, double from, double to) {
        return relay.afterJump(mode, from, to);
    }

    @Override
    public double scale() {
        return relay.scale();
    }
}
