package org.loopwright.analysis.block;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.gains.GainRewriter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/**
 * Finds the poles that a gain has at all values near the present ones, but not at these: K/(s − 1) loses its pole at
 * K = 0, and (s − a)/(s − 1) at a = 1. Every parameter is moved by its own multiple of one symbol, the gain is put in
 * lowest terms, and only then is that symbol set to 0. So the cost does not grow with the number of parameters.
 *
 * <p>An order, such as the n of 1/(s + 1)^n, has no nearby values, and stays as it is.
 */
final class NearbyValues {
    /** The multiples are drawn from so many whole numbers, so that no two moves cancel by chance. */
    private static final int MULTIPLES = 1_000_000;

    private final Scope present;

    private final String step;
    private final Scope moved;

    private NearbyValues(Document document, Scope present) {
        this.present = present;

        Set<String> taken = new HashSet<>(present.symbols());
        taken.addAll(present.declared());
        step = Stream.iterate("h", name -> name + "0")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        GainRewriter fixOrders = (id, name, text) -> InputException.unlessBadInput(() -> present.parse(text))
                .flatMap(gain -> Optional.of(withFixedOrders(gain)).filter(fixed -> fixed != gain))
                .map(Expression::toExplicitText)
                .orElse(text);
        Random random = new Random(1);
        Document fixed = fixOrders.applyTo(document);
        moved = present.next(fixed.withParameters(fixed.parameters().stream()
                .map(parameter -> isNumber(parameter, present)
                        ? parameter.withValue(
                                "(" + present.parse(parameter.value()).toExplicitText() + ") + "
                                        + random.nextInt(1, MULTIPLES) + "*" + step)
                        : parameter)
                .toList()));
    }

    /** Returns nothing for a document in which no parameter has a number that could move. */
    static Optional<NearbyValues> of(Document document, Scope scope) {
        return document.parameters().stream().anyMatch(parameter -> isNumber(parameter, scope))
                ? Optional.of(new NearbyValues(document, scope))
                : Optional.empty();
    }

    /** Returns what a gain is at the values nearby. */
    RationalFunction valueOf(Expression gain) {
        return moved.evaluate(withFixedOrders(gain), Expansion.VALUES);
    }

    /** Returns the factor, monic unless it has delays, whose roots a gain has lost at its present value; mostly 1. */
    RationalFunction lostPoles(RationalFunction nearby, RationalFunction value, String variable) {
        if (nearby.denominatorDegree(variable) <= value.denominatorDegree(variable)
                && (!nearby.denominator().hasDelay() || value.denominator().hasDelay())) {
            return RationalFunction.ONE;
        }
        RationalFunction lost = poles(nearby)
                .substitute(step, RationalFunction.ZERO)
                .divide(poles(value))
                .numerator();
        if (lost.hasDelay()) {
            return lost.byDelay().size() > 1
                    ? lost
                    : monic(lost.byDelay().values().iterator().next(), variable);
        }
        return monic(lost, variable);
    }

    private static RationalFunction monic(RationalFunction polynomial, String variable) {
        return polynomial.dependsOn(variable) ? polynomial.gcd(RationalFunction.ZERO, variable) : RationalFunction.ONE;
    }

    private static RationalFunction poles(RationalFunction gain) {
        int removable = gain.hasDelay() ? new BlockType.Delayed(gain, RationalFunction.ONE).removableRoots() : 0;
        return gain.denominator().divide(RationalFunction.symbol("s").pow(removable));
    }

    /** Returns the very same tree if it has no order that is a parameter. */
    private Expression withFixedOrders(Expression node) {
        if (node instanceof Expression.Power power
                && !power.exponent().symbols().isEmpty()
                && valueOf(power.base(), present)
                        .filter(base -> isDynamic(base, present))
                        .isPresent()) {
            Expression order = valueOf(power.exponent(), present)
                    .map(RationalFunction::toExpression)
                    .orElse(power.exponent());
            return node.withChildren(List.of(withFixedOrders(power.base()), order));
        }
        if (node instanceof Expression.Call call
                && call.function().equals("pade")
                && !call.arguments().get(1).symbols().isEmpty()) {
            Expression order = call.arguments().get(1);
            return node.withChildren(List.of(
                    withFixedOrders(call.arguments().get(0)),
                    valueOf(order, present).map(RationalFunction::toExpression).orElse(order)));
        }
        List<Expression> children = node.children();
        List<Expression> fixed = children.stream().map(this::withFixedOrders).toList();
        for (int i = 0; i < fixed.size(); i++) {
            if (fixed.get(i) != children.get(i)) {
                return node.withChildren(fixed);
            }
        }
        return node;
    }

    private static boolean isNumber(Parameter parameter, Scope scope) {
        return !parameter.value().isBlank()
                && InputException.unlessBadInput(() -> scope.parse(parameter.value()))
                        .flatMap(value -> valueOf(value, scope))
                        .filter(value -> !isDynamic(value, scope))
                        .isPresent();
    }

    private static boolean isDynamic(RationalFunction value, Scope scope) {
        return value.dependsOn("s") || value.dependsOn(scope.variable());
    }

    /** A faulty text is reported where it is used, and one that nothing uses does no harm. */
    private static Optional<RationalFunction> valueOf(Expression expression, Scope scope) {
        return InputException.unlessBadInput(() -> scope.evaluate(expression, Expansion.VALUES));
    }
}
