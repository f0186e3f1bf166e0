package org.loopwright.analysis.stability.plane;

import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;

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

    /** Notes in a result that an approximant stood in for the delays, and in which of its parts. */
    public static void note(int order, String where, Result.Builder result) {
        result.json("padeOrder", order)
                .caveat(
                        Certainty.APPROXIMATED,
                        "A Padé approximant of order " + order + " stands in for each delay" + where);
    }
}
