package org.loopwright.analysis.result;

import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.rounding.LongNumbers;

/**
 * A short piece of a result in two spellings.
 *
 * @param plain for the terminal and the clipboard; presenters escape it
 * @param latex the same as mathematics, with no surrounding {@code $}; null for words and plain numbers
 */
public record Text(String plain, @Nullable String latex) {
    /** Returns words. */
    public static Text plain(String words) {
        return new Text(words, null);
    }

    /** Returns mathematics. */
    public static Text math(String plain, String latex) {
        return new Text(plain, latex);
    }

    /** Returns an expression, typeset. */
    public static Text of(Expression expression) {
        return math(expression.toText(), expression.toLatex());
    }

    /** Returns a rational function, typeset as a textbook prints it, with short decimals for endless numbers. */
    public static Text of(RationalFunction function) {
        return of(LongNumbers.IN_TEXT.write(function));
    }

    /** Returns a number, rounded for reading; see {@link Numbers#format(double)}. */
    public static Text of(double number) {
        return plain(Numbers.format(number));
    }

    /** Returns a number with its unit, or "none" for NaN. */
    public static Text of(double number, String unit) {
        return plain(Numbers.format(number, unit));
    }

    /** Returns the equation with this on the left. */
    public Text equalTo(Text right) {
        return math(plain + " = " + right.plain, asLatex() + " = " + right.asLatex());
    }

    private String asLatex() {
        String math = latex;
        return math != null ? math : plain;
    }
}
