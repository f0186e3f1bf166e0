package org.loopwright.analysis.time.inverse;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;

/**
 * How the numbers of a formula are written: exactly while that is short, and otherwise as rounded decimals.
 *
 * @param digits the significant digits of a rounded number
 * @param longestExact the most characters that an exact number may take
 */
public record Spelling(int digits, int longestExact) {
    /** For reading. */
    public static final Spelling PEOPLE = new Spelling(5, 20);
    /** For JSON. */
    public static final Spelling PROGRAMS = new Spelling(17, 120);

    /** Returns this spelling with more digits, for a sum whose terms cancel by a factor. */
    public Spelling allowingFor(double cancellation) {
        int lost = (int) Math.min(40, Math.log10(Math.max(1, cancellation)));
        return lost < 2 ? this : new Spelling(digits + lost - 1, longestExact + lost);
    }

    /** Returns a number, which is rounded if it is no more than an approximation. One with symbols is never rounded. */
    public Expression of(RationalFunction number, boolean exact) {
        if (!number.isConstant()) {
            return number.toExpression();
        }
        if (exact && number.toText().length() <= longestExact) {
            return number.isRational() ? Expressions.number(number.toRational()) : number.toExpression();
        }
        return decimal(number.approximateConstants().toRational().round(digits));
    }

    /** Returns a polynomial by falling powers, with each coefficient spelled on its own. */
    public Expression polynomial(RationalFunction polynomial, String variable, boolean exact) {
        List<RationalFunction> coefficients = polynomial.coefficients(variable);
        List<Expression> terms = new ArrayList<>();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            terms.add(Expressions.multiply(
                    of(coefficients.get(power), exact), Expressions.power(Expressions.symbol(variable), power)));
        }
        return Expressions.sum(terms);
    }

    /** Returns a terminating decimal as it is, however long. */
    public static Expression decimal(Rational value) {
        Expression size = new Expression.Literal(value.abs(), Span.NONE);
        return value.signum() < 0 ? Expressions.negate(size) : size;
    }
}
