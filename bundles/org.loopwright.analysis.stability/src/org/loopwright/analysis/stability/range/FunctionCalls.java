package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/** Finds and replaces the functions, other than delays, in which a parameter stands. */
final class FunctionCalls {
    /** A mode that decays by this exponent within a sample is gone for every purpose. */
    private static final double FASTEST_DECAY = -300;

    private FunctionCalls() {}

    /** Writes a function out with a power such as 10^(K/20) as an exponential, and with each delay as a factor of its own. */
    static Expression written(RationalFunction function, String parameter) {
        return Expressions.sum(function.byDelay().entrySet().stream()
                .map(term -> Expressions.multiply(
                        withExponentials(term.getValue().toExpression(), parameter),
                        RationalFunction.exp(term.getKey()
                                        .multiply(RationalFunction.symbol("s"))
                                        .negate())
                                .toExpression()))
                .toList());
    }

    static List<Call> in(Expression written, String parameter) {
        return written.nodes().stream()
                .filter(node -> holds(node, parameter))
                .map(Call.class::cast)
                .toList();
    }

    static RationalFunction argument(Call call) {
        return call.arguments().get(0).toRationalFunction();
    }

    /** Returns the value with the calls replaced, from the inside out. */
    static RationalFunction replaced(
            Expression written, String parameter, Function<Call, RationalFunction> replacement) {
        return rewritten(
                        written,
                        node -> holds(node, parameter)
                                ? replacement.apply((Call) node).toExpression()
                                : node)
                .toRationalFunction();
    }

    /**
     * Returns a function in numbers in which exponentials too small to compute with are only very small, and keep their
     * order. A plant with a very fast pole has them at the sample times that matter for its slow ones.
     */
    static RationalFunction withinReach(RationalFunction function) {
        Expression written = function.toExpression();
        return function.hasDelay() || written.nodes().stream().noneMatch(FunctionCalls::vanishes)
                ? function
                : rewritten(written, node -> vanishes(node) ? slowed((Call) node) : node)
                        .toRationalFunction();
    }

    private static boolean vanishes(Expression node) {
        return node instanceof Call call
                && call.function().equals("exp")
                && argument(call).doubleValue() < FASTEST_DECAY;
    }

    private static Expression slowed(Call decay) {
        double exponent = FASTEST_DECAY - Math.log(argument(decay).doubleValue() / FASTEST_DECAY);
        return Expressions.call("exp", Expressions.number(Rational.of(exponent)));
    }

    private static Expression withExponentials(Expression written, String parameter) {
        return rewritten(
                written,
                node -> node instanceof Expression.Power power
                                && power.symbols().contains(parameter)
                                && !isWhole(power.exponent())
                        ? Expressions.call(
                                "exp", Expressions.multiply(power.exponent(), Expressions.call("log", power.base())))
                        : node);
    }

    private static boolean isWhole(Expression exponent) {
        RationalFunction value = exponent.toRationalFunction();
        return value.isRational() && value.toRational().isInteger();
    }

    private static boolean holds(Expression node, String parameter) {
        return node instanceof Call
                && node.symbols().contains(parameter)
                && !node.symbols().contains("s");
    }

    private static Expression rewritten(Expression node, UnaryOperator<Expression> change) {
        return node.children().isEmpty()
                ? node
                : change.apply(node.withChildren(node.children().stream()
                        .map(child -> rewritten(child, change))
                        .toList()));
    }
}
