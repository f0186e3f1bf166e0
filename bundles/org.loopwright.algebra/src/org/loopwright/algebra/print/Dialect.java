package org.loopwright.algebra.print;

import java.util.List;
import org.loopwright.algebra.Rational;

/** How a programming language spells the parts of an expression. The defaults are Loopwright's own syntax. */
public interface Dialect {
    /** A symbol, which may be in any script or a keyword of the language. The constant pi also comes here. */
    default String name(String name) {
        return name;
    }

    /**
     * A whole number or a decimal, never negative. Any other fraction is printed as the quotient of two whole numbers.
     * The result must bind as tightly as a name does.
     */
    default String number(Rational value) {
        return value.toString();
    }

    /** An exponent that is a whole number and not negative. */
    default String exponent(Rational value) {
        return value.numerator().toString();
    }

    default String call(String function, List<String> arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    default String matrix(List<List<String>> rows) {
        StringBuilder text = new StringBuilder("[");
        for (List<String> row : rows) {
            text.append(text.length() > 1 ? "; " : "").append(String.join(", ", row));
        }
        return text.append(']').toString();
    }

    default String powerOperator() {
        return "^";
    }

    default String timesOperator() {
        return "*";
    }

    default String divideOperator() {
        return "/";
    }
}
