package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * Writes a function of z with symbols or exponentials in it as the tables do, such as K (1 − exp(−T))/((z − 1)(z − exp(−T))): common
 * symbols come first, and the roots 0, 1 and exp(…) are factors.
 */
final class TableForm {
    private static final RationalFunction Z = RationalFunction.symbol("z");

    /** Past this, nobody reads the function, and the search for factors is not worth its time. */
    private static final int MOST_TERMS = 200;

    private static final int MOST_TYPED_DIGITS = 12;

    private TableForm() {}

    /** Returns nothing for a function in named transforms, for one in decimals, and for one that is too long. */
    static Optional<Expression> of(RationalFunction function) {
        if (PulseTransfers.isNamed(function)
                || function.termCount() > MOST_TERMS
                || function.hasDelay()
                || !function.isRationalIn("z")) {
            return Optional.empty();
        }
        List<RationalFunction> exponentials = function.toExpression().nodes().stream()
                .filter(node ->
                        node instanceof Expression.Call call && call.function().equals("exp"))
                .map(Expression::toRationalFunction)
                .distinct()
                .toList();
        if (exponentials.isEmpty() && function.symbols().size() < 2 || isRounded(function)) {
            return Optional.empty();
        }
        // The printed sides, since a power of an exponential may stand on either.
        Expression.Term whole = Expressions.unsigned(function.toExpression());
        List<Expression.Factor> sides = whole.value() instanceof Expression.Product product
                ? product.factors()
                : List.of(new Expression.Factor(false, whole.value()));
        Expression form = Expressions.quotient(sides.stream()
                .map(side -> new Expression.Factor(side.divides(), factored(side.value(), exponentials)))
                .toList());
        return Optional.of(whole.negative() ? Expressions.negate(form) : form);
    }

    /** The 3 of 3 − 3 exp(−T), or 1 if taking a number out makes nothing shorter. */
    private static Rational commonNumber(RationalFunction sum) {
        return sum.toExpression().nodes().stream()
                .filter(Expression.Literal.class::isInstance)
                .map(node -> ((Expression.Literal) node).value())
                .filter(number -> !number.isZero()
                        && sum.divide(RationalFunction.of(number)).toText().length()
                                < sum.toText().length())
                .findFirst()
                .orElse(Rational.ONE);
    }

    private static boolean isRounded(RationalFunction function) {
        return function.toExpression().nodes().stream()
                .anyMatch(node -> node instanceof Expression.Literal literal
                        && literal.value().toString().length() > MOST_TYPED_DIGITS);
    }

    private static Expression factored(Expression side, List<RationalFunction> exponentials) {
        if (!(side.ungrouped() instanceof Expression.Sum)) {
            return side;
        }
        RationalFunction rest = side.toRationalFunction();
        List<Expression> symbols = new ArrayList<>();
        for (String name : rest.symbols()) {
            RationalFunction symbol = RationalFunction.symbol(name);
            int power = 0;
            for (;
                    !name.equals("z")
                            && rest.isPolynomialIn(name)
                            && rest.divide(symbol).isPolynomialIn(name);
                    power++) {
                rest = rest.divide(symbol);
            }
            symbols.add(Expressions.power(Expressions.symbol(name), power));
        }
        List<Expression> roots = new ArrayList<>();
        for (RationalFunction root : Stream.concat(
                        Stream.of(RationalFunction.ZERO, RationalFunction.ONE), exponentials.stream())
                .toList()) {
            int power = 0;
            for (; rest.dependsOn("z") && rest.substitute("z", root).isZero(); power++) {
                rest = rest.divide(Z.subtract(root));
            }
            roots.add(Expressions.power(Expressions.subtract(Z.toExpression(), root.toExpression()), power));
        }
        if (!rest.dependsOn("z")) {
            Rational number = commonNumber(rest);
            symbols.add(0, Expressions.number(number));
            rest = rest.divide(RationalFunction.of(number));
        }
        if (rest.isRational()) {
            symbols.add(0, rest.toExpression());
        } else {
            (rest.dependsOn("z") ? roots : symbols).add(rest.toExpression("z"));
        }
        symbols.addAll(roots);
        return Expressions.product(symbols);
    }
}
