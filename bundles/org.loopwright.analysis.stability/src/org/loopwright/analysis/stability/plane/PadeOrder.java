package org.loopwright.analysis.stability.plane;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;

/** The option that both analyses share for systems with delays. */
public final class PadeOrder {
    /** The order of the approximant. */
    public static final Option OPTION = Option.of(
                    Option.Kind.NUMBER,
                    "pade",
                    "Padé order",
                    "The order of the approximant that stands in for a delay.")
            .orElse("6");

    private static final int HIGHEST = 30;

    private PadeOrder() {}

    public static int of(Arguments arguments) {
        return arguments.wholeNumber(OPTION, 1, HIGHEST);
    }

    /** The polynomial that stands in for a characteristic function with delays; one without them is left as it is. */
    public static RationalFunction polynomial(RationalFunction characteristic, int order) {
        return characteristic.hasDelay()
                ? Pade.replaceDelays(characteristic, order).numerator()
                : characteristic;
    }
}
