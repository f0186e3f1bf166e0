package org.loopwright.analysis.wording;

import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Text;

/** Writes exact values for people. */
public final class ValueTexts {
    private ValueTexts() {}

    /** Returns a value exactly where that is short, followed by its decimal where that differs. */
    public static Text exactAndDecimal(RationalFunction value) {
        if (!value.isConstant()) {
            return Text.of(value);
        }
        Text exact = Text.of(Spelling.PEOPLE.of(value, true));
        String rounded = Numbers.format(value.doubleValue());
        return exact.plain().matches("[-0-9.e]+")
                ? Text.plain(rounded)
                : Text.math(
                        exact.plain() + " ≈ " + rounded,
                        exact.latex() + " \\approx "
                                + Expressions.number(value.doubleValue(), Spelling.PEOPLE.digits())
                                        .toLatex());
    }
}
