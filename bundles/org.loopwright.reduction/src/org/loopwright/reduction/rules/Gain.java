package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;

/**
 * A gain while rules are at work: its formula, and its values in the {@link Trial}s, which tell whether it is zero and
 * where its poles are. Each is worked out only when asked for, as a search tries many moves that it never shows.
 */
final class Gain {

    static final Gain ZERO = new Gain(() -> Expressions.ZERO, trial -> RationalFunction.ZERO);
    static final Gain ONE = new Gain(() -> Expressions.ONE, trial -> RationalFunction.ONE);

    private final Supplier<Expression> formula;
    private final SampledRole role;
    private final Function<Trial, RationalFunction> evaluation;
    // The two constants serve all threads.
    private final Map<Trial, RationalFunction> values = new ConcurrentHashMap<>(2);

    Gain(Supplier<Expression> formula, Function<Trial, RationalFunction> evaluation) {
        this(formula, evaluation, SampledRole.PLAIN);
    }

    private Gain(Supplier<Expression> formula, Function<Trial, RationalFunction> evaluation, SampledRole role) {
        this.role = role;
        this.formula = formula;
        this.evaluation = evaluation;
    }

    static Gain product(List<Gain> factors) {
        return new Gain(
                () -> Expressions.product(factors.stream().map(Gain::formula).toList()),
                trial -> RationalFunction.product(
                        factors.stream().map(factor -> factor.value(trial)).toList()),
                factors.stream().map(Gain::role).reduce(SampledRole.PLAIN, SampledRole::times));
    }

    static Gain sum(List<Gain> terms) {
        return new Gain(
                () -> Expressions.sum(terms.stream().map(Gain::formula).toList()),
                trial -> RationalFunction.sum(
                        terms.stream().map(term -> term.value(trial)).toList()),
                terms.stream().map(Gain::role).reduce(SampledRole::plus).orElse(SampledRole.PLAIN));
    }

    Gain times(Gain other) {
        return product(List.of(this, other));
    }

    Gain reciprocal() {
        return new Gain(
                () -> Expressions.divide(Expressions.ONE, formula()),
                trial -> value(trial).reciprocal(),
                role.reciprocal());
    }

    Gain negatedIf(boolean negative) {
        return negative
                ? new Gain(
                        () -> Expressions.negate(formula()),
                        trial -> value(trial).negate(),
                        role)
                : this;
    }

    /** 1 less this gain, by which closing a loop of this gain divides. */
    Gain complement() {
        return sum(List.of(ONE, negatedIf(true)));
    }

    /** Every gain of a diagram without samplers counts as plain, since all of them commute. */
    SampledRole role() {
        return role;
    }

    Gain as(SampledRole newRole) {
        return new Gain(formula, evaluation, newRole);
    }

    boolean isZero() {
        return value(Trial.POINT).isZero();
    }

    Expression formula() {
        return formula.get();
    }

    RationalFunction value(Trial trial) {
        return values.computeIfAbsent(trial, evaluation);
    }
}
