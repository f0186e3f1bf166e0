package org.loopwright.analysis.wording;

import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Text;

/** Writes exact values for people. */
public final class ValueTexts {
    private ValueTexts() {}

    /** Returns values with commas between them. */
    public static Text list(List<Text> values) {
        String plain = values.stream().map(Text::plain).collect(Collectors.joining(", "));
        return values.stream().allMatch(value -> value.latex() == null)
                ? Text.plain(plain)
                : Text.math(plain, values.stream().map(ValueTexts::asLatex).collect(Collectors.joining(",\\; ")));
    }

    /** Returns a value with the times that it is repeated: "-1 (×3)". */
    public static Text repeated(Text value, int times) {
        String latex = value.latex();
        return times == 1
                ? value
                : new Text(
                        value.plain() + " (×" + times + ")",
                        latex == null ? null : latex + "\\,(\\times " + times + ")");
    }

    private static String asLatex(Text value) {
        String latex = value.latex();
        return latex != null ? latex : value.plain().replace("±", "\\pm ").replace("×", "\\times ");
    }

    /** Returns a value exactly where that is short, followed by its decimal where that differs. */
    public static Text exactAndDecimal(RationalFunction value) {
        if (!value.isConstant()) {
            return Text.of(value);
        }
        return withDecimal(Spelling.PEOPLE.of(value, true), value);
    }

    /** Returns a value as it is written; a number is followed by its decimal where that differs. */
    public static Text withDecimal(Expression value) {
        return value.symbols().isEmpty() ? withDecimal(value, value.toRationalFunction()) : Text.of(value);
    }

    private static Text withDecimal(Expression written, RationalFunction value) {
        Text exact = Text.of(written);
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
