package org.loopwright.analysis.forms;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/** Signs and square roots of expressions whose symbols are taken as positive, as masses, gains and resistances are. */
final class PositiveSymbols {

    private PositiveSymbols() {}

    /** Returns 1 or -1 if that is the sign at all positive values, and 0 if it is zero or cannot be told at a glance. */
    static int sign(RationalFunction value) {
        return signOfPolynomial(value.numerator()) * signOfPolynomial(value.denominator());
    }

    /** Returns the square root with positive factors taken out of it: B²/(4JK) gives B/(2 sqrt(JK)). */
    static Expression sqrt(RationalFunction square) {
        if (square.isRational()) {
            return RationalFunction.sqrt(square).toExpression();
        }
        Factorization factors = Factorization.of(square);
        RationalFunction root =
                RationalFunction.sqrt(RationalFunction.of(factors.constant().abs()));
        Rational number = root.isRational() ? root.toRational() : Rational.ONE;
        RationalFunction outside = positivePart(factors, power -> power / 2);
        RationalFunction inside =
                square.divide(outside.multiply(RationalFunction.of(number)).pow(2));
        boolean below = inside.reciprocal().denominator().isConstant() && !inside.isConstant();
        // Textbooks halve, and do not multiply by 0.5.
        boolean halved = number.equals(Rational.of(1, 2));
        return Expressions.quotient(List.of(
                new Expression.Factor(halved, Expressions.number(halved ? number.reciprocal() : number)),
                new Expression.Factor(false, outside.toExpression()),
                new Expression.Factor(
                        below,
                        inside.isOne()
                                ? Expressions.ONE
                                : Expressions.call("sqrt", (below ? inside.reciprocal() : inside).toExpression()))));
    }

    /** Returns a value over the square root of another. Only what is surely positive passes under the root. */
    static Expression overSqrt(RationalFunction value, RationalFunction square) {
        if (value.isZero()) {
            return Expressions.ZERO;
        }
        Factorization factors = Factorization.of(value);
        RationalFunction positive = positivePart(factors, power -> power)
                .multiply(RationalFunction.of(factors.constant().abs()));
        return Expressions.multiply(
                value.divide(positive).toExpression(), sqrt(positive.pow(2).divide(square)));
    }

    private static RationalFunction positivePart(Factorization factors, IntUnaryOperator power) {
        return RationalFunction.product(factors.powers().entrySet().stream()
                .filter(factor -> sign(factor.getKey()) > 0)
                .map(factor -> factor.getKey().pow(power.applyAsInt(factor.getValue())))
                .toList());
    }

    private static int signOfPolynomial(RationalFunction polynomial) {
        if (polynomial.isConstant()) {
            return (int) Math.signum(polynomial.doubleValue());
        }
        String symbol = polynomial.symbols().first();
        if (!polynomial.isPolynomialIn(symbol)) {
            return 0;
        }
        List<Integer> signs = polynomial.coefficients(symbol).stream()
                .filter(coefficient -> !coefficient.isZero())
                .map(PositiveSymbols::signOfPolynomial)
                .distinct()
                .toList();
        return signs.size() == 1 ? signs.get(0) : 0;
    }
}
