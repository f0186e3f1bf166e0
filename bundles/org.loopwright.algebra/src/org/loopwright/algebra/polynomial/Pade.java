package org.loopwright.algebra.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/** Padé approximants of delays, with numerator and denominator of the same order: all-pass, and always stable. */
public final class Pade {
    /** The highest order that is offered. */
    public static final int HIGHEST_ORDER = 100;

    private Pade() {}

    /** The approximant of {@code exp(-delay * s)}, whose series agrees with it up to the power 2·order. */
    public static RationalFunction approximant(RationalFunction delay, int order) {
        if (order < 1 || order > HIGHEST_ORDER) {
            throw new InputException(
                    "The order of a Padé approximant is a whole number from 1 to " + HIGHEST_ORDER + ".");
        }
        List<RationalFunction> below = new ArrayList<>(List.of(RationalFunction.ONE));
        for (long k = 0; k < order; k++) {
            Rational ratio = Rational.of(order - k, (k + 1) * (2 * order - k));
            below.add(below.get((int) k).multiply(delay).multiply(RationalFunction.of(ratio)));
        }
        RationalFunction denominator = RationalFunction.polynomial("s", below);
        return denominator
                .substitute("s", RationalFunction.symbol("s").negate())
                .divide(denominator);
    }

    /** The function with each of its delays replaced. Delays in series count as one. */
    public static RationalFunction replaceDelays(RationalFunction function, int order) {
        return function.hasDelay()
                ? replaceInSum(function.numerator(), order).divide(replaceInSum(function.denominator(), order))
                : function;
    }

    private static RationalFunction replaceInSum(RationalFunction sum, int order) {
        List<RationalFunction> terms = new ArrayList<>();
        sum.byDelay().forEach((delay, part) -> terms.add(part.multiply(approximant(delay, order))));
        return RationalFunction.sum(terms);
    }
}
