package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;

/**
 * A gain while rules are at work: its formula, and a sample of its value that tells whether it is zero. Both are worked
 * out only when asked for, as a search tries many moves that it never shows.
 */
final class Gain {

    static final Gain ZERO = new Gain(() -> Expressions.ZERO, () -> RationalFunction.ZERO);
    static final Gain ONE = new Gain(() -> Expressions.ONE, () -> RationalFunction.ONE);

    private final Supplier<Expression> formula;
    private final Supplier<RationalFunction> trial;
    private Optional<RationalFunction> sample = Optional.empty();

    Gain(Supplier<Expression> formula, Supplier<RationalFunction> trial) {
        this.formula = formula;
        this.trial = trial;
    }

    static Gain product(List<Gain> factors) {
        return new Gain(
                () -> Expressions.product(factors.stream().map(Gain::formula).toList()),
                () -> RationalFunction.product(
                        factors.stream().map(Gain::sample).toList()));
    }

    static Gain sum(List<Gain> terms) {
        return new Gain(
                () -> Expressions.sum(terms.stream().map(Gain::formula).toList()),
                () -> RationalFunction.sum(terms.stream().map(Gain::sample).toList()));
    }

    Gain times(Gain other) {
        return product(List.of(this, other));
    }

    Gain reciprocal() {
        return new Gain(() -> Expressions.divide(Expressions.ONE, formula()), () -> sample().reciprocal());
    }

    Gain negatedIf(boolean negative) {
        return negative ? new Gain(() -> Expressions.negate(formula()), () -> sample().negate()) : this;
    }

    /** 1 less this gain, by which closing a loop of this gain divides. */
    Gain complement() {
        return sum(List.of(ONE, negatedIf(true)));
    }

    boolean isZero() {
        return sample().isZero();
    }

    Expression formula() {
        return formula.get();
    }

    private RationalFunction sample() {
        if (sample.isEmpty()) {
            sample = Optional.of(trial.get());
        }
        return sample.get();
    }
}
