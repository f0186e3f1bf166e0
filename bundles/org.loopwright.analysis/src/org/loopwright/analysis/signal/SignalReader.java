package org.loopwright.analysis.signal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/** Turns an expression in t into a sum of {@link SignalTerm}s, or says which part of it is none. */
final class SignalReader {
    static final Set<String> STEPS = Set.of("u", "step", "heaviside");
    private static final int HIGHEST_POWER = 20;
    private static final int MOST_TERMS = 200;
    private static final RationalFunction ZERO = RationalFunction.ZERO;
    private static final RationalFunction ONE = RationalFunction.ONE;

    private final Function<Expression, RationalFunction> constants;

    /** @param constants gives the value of a part that is free of t */
    SignalReader(Function<Expression, RationalFunction> constants) {
        this.constants = constants;
    }

    List<SignalTerm> read(Expression typed) {
        Expression expression = typed.ungrouped();
        if (!expression.symbols().contains("t")) {
            return collected(List.of(SignalTerm.monomial(constants.apply(expression), 0)));
        }
        if (expression instanceof Expression.Sum sum) {
            return collected(sum.terms().stream()
                    .flatMap(term ->
                            read(term.value()).stream().map(each -> term.negative() ? each.times(ONE.negate()) : each))
                    .toList());
        }
        if (expression instanceof Expression.Product product) {
            return product(product.factors());
        }
        if (expression instanceof Expression.Power power) {
            return power(power);
        }
        if (expression instanceof Expression.Call call && call.arguments().size() == 1) {
            return collected(call(call));
        }
        if (expression instanceof Expression.Symbol) {
            return List.of(SignalTerm.monomial(ONE, 1));
        }
        throw unknown(expression);
    }

    private List<SignalTerm> product(List<Expression.Factor> factors) {
        List<SignalTerm> product = List.of(SignalTerm.monomial(ONE, 0));
        int next = 0;
        while (next < factors.size()) {
            Expression.Factor factor = factors.get(next++);
            // The parser reads u(t - 2) as the symbol u times a bracket.
            if (!factor.divides()
                    && factor.value() instanceof Expression.Symbol name
                    && STEPS.contains(name.name())
                    && next < factors.size()
                    && factors.get(next).value() instanceof Expression.Group argument
                    && argument.symbols().contains("t")) {
                next++;
                product = multiply(product, step(argument));
            } else {
                product = multiply(product, factor.divides() ? reciprocal(factor.value()) : read(factor.value()));
            }
        }
        return product;
    }

    private List<SignalTerm> step(Expression argument) {
        List<RationalFunction> line = line(argument, argument);
        if (!line.get(1).isOne() || !line.get(0).isConstant() || line.get(0).doubleValue() > 0) {
            throw new InputException("A step is written u(t - T), where T is a number that is not negative.");
        }
        return List.of(new SignalTerm(ONE, 0, ZERO, ZERO, false, line.get(0).negate()));
    }

    private List<SignalTerm> reciprocal(Expression divisor) {
        List<SignalTerm> terms = read(divisor);
        if (terms.isEmpty()) {
            throw new InputException("It divides by zero.");
        }
        SignalTerm only = terms.get(0);
        if (terms.size() > 1
                || only.power() > 0
                || !only.frequency().isZero()
                || !only.start().isZero()) {
            throw unknown(Expressions.divide(Expressions.ONE, divisor));
        }
        return List.of(
                new SignalTerm(only.amplitude().reciprocal(), 0, only.rate().negate(), ZERO, false, ZERO));
    }

    private List<SignalTerm> power(Expression.Power power) {
        if (!power.base().symbols().contains("t")) {
            return List.of(exponential(
                    line(power.exponent(), power), RationalFunction.call("ln", constants.apply(power.base()))));
        }
        RationalFunction exponent = constants.apply(power.exponent());
        if (!exponent.isRational()
                || !exponent.toRational().isInteger()
                || Math.abs(exponent.doubleValue()) > HIGHEST_POWER) {
            throw unknown(power);
        }
        List<SignalTerm> base = exponent.doubleValue() < 0 ? reciprocal(power.base()) : read(power.base());
        List<SignalTerm> result = List.of(SignalTerm.monomial(ONE, 0));
        for (int i = 0; i < Math.abs(exponent.doubleValue()); i++) {
            result = multiply(result, base);
        }
        return result;
    }

    private List<SignalTerm> call(Expression.Call call) {
        List<RationalFunction> line = line(call.arguments().get(0), call);
        RationalFunction half = RationalFunction.of(Rational.of(1, 2));
        return switch (call.function()) {
            case "exp" -> List.of(exponential(line, ONE));
            case "cosh" ->
                List.of(
                        exponential(line, ONE).times(half),
                        exponential(line, ONE.negate()).times(half));
            case "sinh" ->
                List.of(
                        exponential(line, ONE).times(half),
                        exponential(line, ONE.negate()).times(half.negate()));
            case "sin", "cos" -> {
                boolean sine = call.function().equals("sin");
                RationalFunction cross = RationalFunction.call("sin", line.get(0));
                yield List.of(
                        new SignalTerm(RationalFunction.call("cos", line.get(0)), 0, ZERO, line.get(1), sine, ZERO),
                        new SignalTerm(sine ? cross : cross.negate(), 0, ZERO, line.get(1), !sine, ZERO));
            }
            default -> throw unknown(call);
        };
    }

    private static SignalTerm exponential(List<RationalFunction> line, RationalFunction scale) {
        return new SignalTerm(
                RationalFunction.exp(line.get(0).multiply(scale)),
                0,
                line.get(1).multiply(scale),
                ZERO,
                false,
                ZERO);
    }

    /** Returns the a and b of an argument a + b t. */
    private List<RationalFunction> line(Expression argument, Expression whole) {
        List<RationalFunction> line = new ArrayList<>(List.of(ZERO, ZERO));
        for (SignalTerm term : read(argument)) {
            if (!term.isMonomial() || term.power() > 1 || !term.start().isZero()) {
                throw unknown(whole);
            }
            line.set(term.power(), term.amplitude());
        }
        return line;
    }

    private static List<SignalTerm> multiply(List<SignalTerm> left, List<SignalTerm> right) {
        return collected(left.stream()
                .flatMap(first -> right.stream().flatMap(second -> first.times(second).stream()))
                .toList());
    }

    /** Adds up like terms, with positive frequencies, and drops those that are zero. */
    private static List<SignalTerm> collected(List<SignalTerm> terms) {
        Cancellation.check();
        Map<SignalTerm, RationalFunction> amplitudes = new LinkedHashMap<>();
        for (SignalTerm term : terms) {
            boolean mirrored = term.frequency().isConstant() && term.frequency().doubleValue() < 0;
            SignalTerm shape = new SignalTerm(
                    ONE,
                    term.power(),
                    term.rate(),
                    mirrored ? term.frequency().negate() : term.frequency(),
                    term.sine(),
                    term.start());
            amplitudes.merge(
                    shape,
                    mirrored && term.sine() ? term.amplitude().negate() : term.amplitude(),
                    RationalFunction::add);
        }
        amplitudes
                .entrySet()
                .removeIf(each -> each.getValue().isZero()
                        || each.getKey().sine() && each.getKey().frequency().isZero());
        if (amplitudes.size() > MOST_TERMS
                || amplitudes.keySet().stream().anyMatch(shape -> shape.power() > HIGHEST_POWER)) {
            throw new LimitException(
                    "The input has more than " + MOST_TERMS + " terms, or a power of t above " + HIGHEST_POWER + ".");
        }
        return amplitudes.entrySet().stream()
                .map(each -> each.getKey().times(each.getValue()))
                .toList();
    }

    private static InputException unknown(Expression part) {
        return new NoTransformException(
                part.toText()
                        + " has no rational transform. Use sums and products of powers of t, exp, sin, cos and steps u(t - T).");
    }
}
