package org.loopwright.analysis.signal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.result.Numbers;

/** Any expression in t, evaluated in doubles. */
public final class TimeFunction {
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("exp", Math::exp),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("atan", Math::atan),
            Map.entry("sinh", Math::sinh),
            Map.entry("cosh", Math::cosh),
            Map.entry("tanh", Math::tanh),
            Map.entry("ln", Math::log),
            Map.entry("log", Math::log),
            Map.entry("log10", Math::log10));

    private final Function<Expression, RationalFunction> constants;

    private TimeFunction(Function<Expression, RationalFunction> constants) {
        this.constants = constants;
    }

    /**
     * Returns the function, which throws {@link InputException} at a time where it has no finite value.
     *
     * @param constants gives the value of a part that is free of t
     */
    public static DoubleUnaryOperator of(String text, Function<Expression, RationalFunction> constants) {
        DoubleUnaryOperator function = new TimeFunction(constants).compile(Expression.parse(text));
        return time -> {
            double value = function.applyAsDouble(time);
            if (!Double.isFinite(value)) {
                throw new InputException(
                        "The input \"" + text + "\" has no value at t = " + Numbers.format(time) + ".");
            }
            return value;
        };
    }

    private DoubleUnaryOperator compile(Expression typed) {
        Expression expression = typed.ungrouped();
        if (!expression.symbols().contains("t")) {
            double value = number(constants.apply(expression));
            return time -> value;
        }
        List<DoubleUnaryOperator> parts =
                expression.children().stream().map(this::compile).toList();
        if (expression instanceof Expression.Sum sum) {
            return time -> IntStream.range(0, parts.size())
                    .mapToDouble(i -> (sum.terms().get(i).negative() ? -1 : 1)
                            * parts.get(i).applyAsDouble(time))
                    .sum();
        }
        if (expression instanceof Expression.Product product) {
            return time -> IntStream.range(0, parts.size())
                    .mapToDouble(i -> Math.pow(
                            parts.get(i).applyAsDouble(time),
                            product.factors().get(i).divides() ? -1 : 1))
                    .reduce(1, (a, b) -> a * b);
        }
        if (expression instanceof Expression.Power) {
            return time ->
                    Math.pow(parts.get(0).applyAsDouble(time), parts.get(1).applyAsDouble(time));
        }
        if (expression instanceof Expression.Call call && FUNCTIONS.containsKey(call.function())) {
            return parts.get(0).andThen(FUNCTIONS.get(call.function()));
        }
        if (expression instanceof Expression.Symbol) {
            return time -> time;
        }
        throw new InputException(expression.toText() + " cannot be part of an input.");
    }

    private static double number(RationalFunction value) {
        if (value.dependsOn("s") || value.dependsOn("z")) {
            throw new InputException("Write the input as a function of t, not as a transform.");
        }
        if (!Collections.disjoint(value.symbols(), SignalReader.STEPS)) {
            throw new InputException("Steps u(t - T) can be combined only with powers of t, exp, sin and cos.");
        }
        if (!value.isConstant()) {
            throw new MissingValueException(value.symbols());
        }
        return value.doubleValue();
    }
}
