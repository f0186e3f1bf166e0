package org.loopwright.analysis.stability.plane;

import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.rounding.LongNumbers;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/** How the stability results spell their values. */
public final class MathTexts {
    private static final int LONGEST_EXACT_NUMBER = 16;

    /** A longer number comes from a rounded exponential, as in a sampled-data loop. */
    private static final int LONGEST_TYPED_NUMBER = 21;

    private static final int LONG_FORMULA = 100;
    private static final int LONGEST_FORMULA = 1500;
    private static final int ROUNDED_DIGITS = Spelling.CELLS.digits();

    private MathTexts() {}

    /** The exact value where it is short; otherwise with its long numbers rounded. */
    public static Text value(RationalFunction value) {
        return value(value, Spelling.CELLS);
    }

    /** The same for a number that needs more digits. */
    public static Text value(RationalFunction value, Spelling spelling) {
        return value.isConstant() ? Text.of(spelling.of(value, true)) : formula(scaled(value));
    }

    /** An entry of a table for JSON: exact, unless it is a number of hundreds of digits. */
    public static String json(RationalFunction value, Spelling spelling) {
        Expression exact = value.toExpression();
        return (value.isConstant() && LongNumbers.IN_EXPORTS.areIn(exact) ? spelling.of(value, false) : exact)
                .toExplicitText();
    }

    private static Text formula(Expression written) {
        Expression shown = Spelling.CELLS.withDecimals(written);
        Text text = Text.of(shown);
        return text.plain().length() <= LONG_FORMULA && LongNumbers.longestIn(shown) <= LONGEST_TYPED_NUMBER
                ? text
                : Text.of(rounded(shown));
    }

    /** Lowest terms leave a quotient of long whole numbers, so both parts are divided by a power of ten. */
    private static Expression scaled(RationalFunction value) {
        Expression written = value.toExpression();
        int digits = value.denominator().toExpression().nodes().stream()
                .mapToInt(node -> node instanceof Expression.Literal literal
                        ? literal.value().floor().abs().toString().length()
                        : 0)
                .max()
                .orElse(0);
        if (digits <= LONGEST_TYPED_NUMBER || value.denominator().isConstant()) {
            return written;
        }
        RationalFunction unit = RationalFunction.of(10).pow(digits - 1);
        return Expressions.divide(
                value.numerator().divide(unit).toExpression(),
                value.denominator().divide(unit).toExpression());
    }

    /** An equation, with ≈ if its numbers had to be rounded; nothing if it is too long to be read. */
    public static Optional<Text> equation(Text left, RationalFunction right) {
        return equation(
                left, right, right.isRational() ? Expressions.number(right.toRational()) : right.toExpression());
    }

    /** The same for a named function, such as P(s) = s + 1, collected by powers of its variable. */
    public static Optional<Text> equation(String name, String variable, RationalFunction right) {
        Expression written = right.toExpression(variable);
        boolean inNumbers = right.symbols().equals(Set.of(variable)) && right.isPolynomialIn(variable);
        Rounding rounding = Rounding.in(variable, ROUNDED_DIGITS);
        boolean hasRoots = inNumbers || rounding.time().variable().equals(variable) && right.dependsOn(variable);
        if (!hasRoots || !rounding.takes(right) || formula(written).plain().equals(written.toText())) {
            return equation(function(name, variable), right, written);
        }
        Expression rounded = inNumbers
                ? rounding.polynomial(Polynomial.of(right, variable))
                        .toRationalFunction(variable)
                        .toExpression(variable)
                : rounding.function(right).toExpression();
        return Optional.of(relation(function(name, variable), "≈", Text.of(rounded)))
                .filter(text -> text.plain().length() <= LONGEST_FORMULA);
    }

    private static Optional<Text> equation(Text left, RationalFunction right, Expression written) {
        Text shown = right.isConstant() ? value(right) : formula(written);
        boolean exact = shown.plain().equals(written.toText());
        return Optional.of(relation(left, exact ? "=" : "≈", shown))
                .filter(text -> text.plain().length() <= LONGEST_FORMULA);
    }

    /** Two sides joined by one of {@code = ≈ < >}. */
    public static Text relation(Text left, String sign, Text right) {
        return Text.math(
                left.plain() + " " + sign + " " + right.plain(),
                latex(left) + " " + (sign.equals("≈") ? "\\approx" : sign) + " " + latex(right));
    }

    public static Text symbol(String name) {
        return Text.of(Expressions.symbol(name));
    }

    /** A function of a variable, such as P(s). */
    public static Text function(String name, String variable) {
        return Text.math(name + "(" + variable + ")", name + "(" + variable + ")");
    }

    public static Text number(double value) {
        return Double.isFinite(value) ? Text.of(Expressions.number(value, ROUNDED_DIGITS)) : Text.of(value);
    }

    /** "1 pole" or "2 poles". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String latex(Text text) {
        String latex = text.latex();
        return latex != null ? latex : text.plain();
    }

    private static Expression rounded(Expression node) {
        if (node instanceof Expression.Literal literal && literal.toText().length() > LONGEST_EXACT_NUMBER) {
            return new Expression.Literal(literal.value().round(ROUNDED_DIGITS), node.span());
        }
        return node.withChildren(
                node.children().stream().map(MathTexts::rounded).toList());
    }
}
