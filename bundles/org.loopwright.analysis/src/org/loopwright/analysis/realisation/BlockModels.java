package org.loopwright.analysis.realisation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.gains.Section;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;

/**
 * Realises the gain of one block or branch. Each {@link Section} keeps its states. If a function has no zeros, those are its
 * output and the derivatives of that.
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
        return inSeries(item, this::ofFunction).or(() -> ofFunction(value(scope.written(item, expansion))));
    }

    /**
     * Returns a model that every gain has, also an improper one. A function n/d has the one state ξ, with d ξ as its
     * input and n ξ as its output, so A and C may hold the variable.
     */
    StateSpace withPartialStates(Item item) {
        return inSeries(
                        item,
                        function -> Optional.of(
                                function.dependsOn(variable)
                                        ? new StateSpace(
                                                scalar(RationalFunction.symbol(variable)
                                                        .subtract(function.denominator())),
                                                ExactMatrix.identity(1),
                                                scalar(function.numerator()),
                                                ExactMatrix.zero(1, 1))
                                        : CanonicalForms.gain(scalar(function))))
                .orElseThrow();
    }

    private Optional<StateSpace> inSeries(Item item, Function<RationalFunction, Optional<StateSpace>> realise) {
        if (item instanceof Block block && block.isForeign() && block.inputs() * block.outputs() > 1) {
            // An imported block of unknown type is a symbol for each pair of its ports.
            return Optional.of(CanonicalForms.gain(ExactMatrix.of(
                    block.outputs(),
                    block.inputs(),
                    (output, input) -> value(scope.written(block, output, input, expansion)))));
        }
        List<Optional<StateSpace>> parts = Section.of(item, scope, expansion).stream()
                .map(section -> section.model(scope, expansion)
                        .or(() -> realise.apply(value(section.gain())))
                        .map(model -> section.negative() ? negated(model) : model))
                .toList();
        return parts.stream().allMatch(Optional::isPresent)
                ? parts.stream().map(Optional::orElseThrow).reduce(Interconnections::series)
                : Optional.empty();
    }

    private RationalFunction value(Expression gain) {
        RationalFunction value = scope.evaluate(gain, expansion);
        return value.hasDelay() ? withoutDelays.apply(value) : value;
    }

    private Optional<StateSpace> ofFunction(RationalFunction function) {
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

    private static StateSpace negated(StateSpace model) {
        return new StateSpace(
                model.a(),
                model.b(),
                model.c().map(RationalFunction::negate),
                model.d().map(RationalFunction::negate));
    }

    private static ExactMatrix scalar(RationalFunction value) {
        return ExactMatrix.identity(1).multiply(value);
    }
}
