package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;

/**
 * What a toolbox makes of an expression. It cancels nothing, so 1/s + 1/s² has three poles there, and an expression may
 * go into a script as it was written only if that gives it no more poles than it has.
 */
final class ToolboxArithmetic {
    /** The degrees of a numerator and a denominator. */
    private record Degrees(int above, int below) {
        Degrees times(Degrees other) {
            return new Degrees(above + other.above, below + other.below);
        }

        Degrees plus(Degrees other) {
            return new Degrees(Math.max(above + other.below, other.above + below), below + other.below);
        }

        Degrees pow(int exponent) {
            return exponent < 0
                    ? new Degrees(-exponent * below, -exponent * above)
                    : new Degrees(exponent * above, exponent * below);
        }
    }

    private final String variable;
    private final UnaryOperator<Expression> expanded;
    private final Function<Expression, RationalFunction> symbolic;
    private final Function<Expression, RationalFunction> numeric;

    /**
     * @param expanded replaces the names of whatever depends on the variable by its expression
     * @param symbolic keeps the parameters
     * @param numeric puts their values in
     */
    ToolboxArithmetic(
            String variable,
            UnaryOperator<Expression> expanded,
            Function<Expression, RationalFunction> symbolic,
            Function<Expression, RationalFunction> numeric) {
        this.variable = variable;
        this.expanded = expanded;
        this.symbolic = symbolic;
        this.numeric = numeric;
    }

    /** For expressions that name no blocks. */
    ToolboxArithmetic(String variable) {
        this(
                variable,
                same -> same,
                each -> each.toRationalFunction(variable),
                each -> each.toRationalFunction(variable));
    }

    /** Returns an expression without delays in the terms of a toolbox, unless it would gain poles there. */
    Optional<Expression> asWritten(Expression expression) {
        Expression plain = plain(expression);
        return Optional.of(plain)
                .filter(each ->
                        degrees(each).below() == symbolic.apply(expression).denominatorDegree(variable));
    }

    /** Returns an expression with only what every toolbox has: no calls such as pid, and whole powers of systems. */
    Expression plain(Expression node) {
        if (node instanceof Expression.Call call && !Functions.isElementary(call.function())) {
            return symbolic.apply(call).toExpression();
        }
        if (node instanceof Expression.Power power && isDynamic(power.base())) {
            Expression base = plain(power.base());
            int order = order(power);
            Expression size = order < 0 ? Expressions.negate(power.exponent()) : power.exponent();
            Expression raised = size.symbols().isEmpty()
                    ? Expressions.power(base, Math.abs(order))
                    : new Expression.Power(base, Expressions.call(Script.WHOLE, size), Span.NONE);
            return order < 0 ? Expressions.divide(Expressions.ONE, raised) : raised;
        }
        List<Expression> children = node.children();
        return children.isEmpty()
                ? node
                : node.withChildren(children.stream().map(this::plain).toList());
    }

    private boolean isDynamic(Expression node) {
        return expanded.apply(node).nodes().stream()
                .anyMatch(each -> each instanceof Expression.Symbol symbol
                                && symbol.name().equals(variable)
                        || each instanceof Expression.Call call && !Functions.isElementary(call.function()));
    }

    private int order(Expression.Power power) {
        Expression exponent = power.exponent() instanceof Expression.Call call
                        && call.function().equals(Script.WHOLE)
                ? call.arguments().get(0)
                : power.exponent();
        return (int) numeric.apply(exponent).doubleValue();
    }

    private Degrees degrees(Expression expression) {
        Expression node = expression.ungrouped();
        if (node instanceof Expression.Sum sum) {
            return sum.children().stream().map(this::degrees).reduce(new Degrees(0, 0), Degrees::plus);
        }
        if (node instanceof Expression.Product product) {
            return product.factors().stream()
                    .map(factor -> degrees(factor.value()).pow(factor.divides() ? -1 : 1))
                    .reduce(new Degrees(0, 0), Degrees::times);
        }
        if (node instanceof Expression.Power power && isDynamic(power.base())) {
            return degrees(power.base()).pow(order(power));
        }
        RationalFunction value = node instanceof Expression.Symbol ? symbolic.apply(node) : RationalFunction.ONE;
        return new Degrees(value.numeratorDegree(variable), value.denominatorDegree(variable));
    }
}
