package org.loopwright.analysis.statespace;

import org.loopwright.algebra.InputException;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;

/** Reads the order of a Padé approximant from an option. */
public final class PadeOrder {
    private PadeOrder() {}

    /** @throws InputException if it is no whole number that is offered */
    public static int of(Arguments arguments, Option option) {
        double order = arguments.number(option).orElseThrow();
        if (order != Math.rint(order) || order < 1 || order > Pade.HIGHEST_ORDER) {
            throw new InputException(
                    "The order of a Padé approximant must be a whole number from 1 to " + Pade.HIGHEST_ORDER + ".");
        }
        return (int) order;
    }
}
