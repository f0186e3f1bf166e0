package org.loopwright.analysis.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Item;

/**
 * Realises the gain of one block or branch. A state-space expression keeps its states, and so do named blocks in series
 * on a branch. Any other gain is taken in lowest terms; if it has no zeros, its states are its output and the
 * derivatives of that.
 */
public final class BlockModels {
    private final Scope scope;
    private final Expansion expansion;
    private final String variable;
    private final UnaryOperator<RationalFunction> withoutDelays;

    /** @param withoutDelays is given each gain that has a delay, and replaces it or refuses */
    public BlockModels(
            Scope scope, Expansion expansion, String variable, UnaryOperator<RationalFunction> withoutDelays) {
        this.scope = scope;
        this.expansion = expansion;
        this.variable = variable;
        this.withoutDelays = withoutDelays;
    }

    /** Returns the model, or nothing if the gain is improper. */
    public Optional<StateSpace> of(Item item) {
        return of(scope.written(item, expansion), item instanceof Branch);
    }

    private Optional<StateSpace> of(Expression written, boolean inSeries) {
        Expression.Term gain = resolved(written);
        Optional<StateSpace> model = isModel(gain.value())
                ? Optional.of(StateSpace.of((Expression.Call) gain.value(), entry -> scope.evaluate(entry, expansion)))
                : ofProduct(gain.value(), inSeries).or(() -> ofFunction(gain.value()));
        return gain.negative()
                ? model.map(each -> new StateSpace(
                        each.a(),
                        each.b(),
                        each.c().map(RationalFunction::negate),
                        each.d().map(RationalFunction::negate)))
                : model;
    }

    private Optional<StateSpace> ofProduct(Expression gain, boolean inSeries) {
        if (!(gain instanceof Expression.Product product)) {
            return Optional.empty();
        }
        List<Expression.Factor> rest = new ArrayList<>();
        List<Optional<StateSpace>> parts = new ArrayList<>();
        for (Expression.Factor factor : product.factors()) {
            boolean block = inSeries
                    && Expressions.unsigned(factor.value()).value() instanceof Expression.Symbol symbol
                    && scope.isNamedGain(symbol.name());
            if (!factor.divides() && (block || isModel(resolved(factor.value()).value()))) {
                parts.add(of(factor.value(), false));
            } else {
                rest.add(factor);
            }
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        parts.add(0, ofFunction(Expressions.quotient(rest)));
        return parts.stream().allMatch(Optional::isPresent)
                ? parts.stream().map(Optional::orElseThrow).reduce(Interconnections::series)
                : Optional.empty();
    }

    private Optional<StateSpace> ofFunction(Expression gain) {
        RationalFunction value = scope.evaluate(gain, expansion);
        RationalFunction function = value.hasDelay() ? withoutDelays.apply(value) : value;
        if (!CanonicalForms.isProper(function, variable)) {
            return Optional.empty();
        }
        StateSpace model = CanonicalForms.controllable(function, variable);
        if (model.states() == 0 || function.numeratorDegree(variable) > 0) {
            return Optional.of(model);
        }
        RationalFunction scale = model.c().get(0, 0);
        return Optional.of(new StateSpace(
                model.a(), model.b().multiply(scale), model.c().multiply(scale.reciprocal()), model.d()));
    }

    /** Looks through signs, brackets and the names of blocks. */
    private Expression.Term resolved(Expression written) {
        Expression.Term gain = Expressions.unsigned(written);
        while (gain.value() instanceof Expression.Symbol symbol && scope.isNamedGain(symbol.name())) {
            Expression.Term inner =
                    Expressions.unsigned(scope.meaning(symbol.name(), expansion).orElseThrow());
            gain = new Expression.Term(gain.negative() != inner.negative(), inner.value());
        }
        return gain;
    }

    private static boolean isModel(Expression gain) {
        return gain instanceof Expression.Call call && call.function().equals("ss");
    }
}
