package org.loopwright.analysis.rounding;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.rounding.Rounding.RoundedQuotient;

/** Shortens functions whose exact numbers nobody can read, such as those of a sampled-data loop. Others stay exact. */
public enum LongNumbers {
    /** In results that people read. */
    IN_TEXT(40, Rounding.FOR_PEOPLE),
    /** In what is exported or typed back in. */
    IN_EXPORTS(100, Rounding.FOR_PROGRAMS);

    private final int longest;
    private final int digits;

    LongNumbers(int longest, int digits) {
        this.longest = longest;
        this.digits = digits;
    }

    /** Returns a function as JSON shortens it. One of s stays exact there, since its digits are the user's own. */
    public static Optional<RoundedQuotient> inJson(RationalFunction function) {
        return function.dependsOn("z") ? IN_EXPORTS.shortened(function) : Optional.empty();
    }

    /** Returns a function as it is printed. */
    public Expression write(RationalFunction function) {
        Expression exact = function.toExpression();
        return shortened(function, exact).map(RoundedQuotient::toExpression).orElse(exact);
    }

    /** Returns a function with short decimals; nothing if it is printed exactly. */
    public Optional<RoundedQuotient> shortened(RationalFunction function) {
        return function.termCount() > Rounding.MOST_TERMS
                ? Optional.empty()
                : shortened(function, function.toExpression());
    }

    private Optional<RoundedQuotient> shortened(RationalFunction function, Expression exact) {
        if (function.termCount() > Rounding.MOST_TERMS || !areIn(exact)) {
            return Optional.empty();
        }
        Rounding rounding = Rounding.in(function.dependsOn("s") ? "s" : "z", digits);
        return rounding.takes(function) ? Optional.of(rounding.function(function)) : Optional.empty();
    }

    /** Returns whether a formula has a number that is too long. */
    public boolean areIn(Expression formula) {
        return longestIn(formula) > longest;
    }

    /** Returns the characters of the longest number in a formula. */
    public static int longestIn(Expression formula) {
        return formula.nodes().stream()
                .mapToInt(node -> node instanceof Expression.Literal literal
                        ? literal.value().toString().length()
                        : 0)
                .max()
                .orElse(0);
    }
}
