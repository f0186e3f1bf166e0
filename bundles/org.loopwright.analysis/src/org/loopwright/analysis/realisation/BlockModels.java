package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.CompiledBlock;

/**
 * Realises one block or branch. Each stage keeps its states, the dormant ones too. If a function has no zeros, those are
 * its output and the derivatives of that.
 */
public final class BlockModels {
    private final UnaryOperator<RationalFunction> withoutDelays;

    /** A function as a quotient that is not in lowest terms, since its denominator has all the modes. */
    private record Quotient(RationalFunction function, RationalFunction modes) {}

    /** @param withoutDelays is given each gain that has a delay, and replaces it or refuses */
    public BlockModels(UnaryOperator<RationalFunction> withoutDelays) {
        this.withoutDelays = withoutDelays;
    }

    /** Returns the model, or nothing if the gain is improper. */
    public Optional<StateSpace> of(CompiledBlock block) {
        String variable = block.timeBase().variable();
        List<Quotient> improper = new ArrayList<>();
        StateSpace model = inSeries(
                block,
                quotient -> proper(quotient, variable).orElseGet(() -> {
                    improper.add(quotient);
                    return gain(RationalFunction.ONE);
                }));
        if (improper.isEmpty()) {
            return Optional.of(model);
        }
        // The other stages may make up for the improper ones, and then the block is one function.
        improper.add(new Quotient(
                model.transfer(variable).get(0, 0),
                model.states() == 0 ? RationalFunction.ONE : model.a().characteristicPolynomial(variable)));
        return proper(
                new Quotient(
                        RationalFunction.product(
                                improper.stream().map(Quotient::function).toList()),
                        RationalFunction.product(
                                improper.stream().map(Quotient::modes).toList())),
                variable);
    }

    /**
     * Returns a model that every gain has, also an improper one. A function n/d has the one state ξ, with d ξ as its
     * input and n ξ as its output, so A and C may hold the variable.
     */
    StateSpace withPartialStates(CompiledBlock block) {
        TimeBase timeBase = block.timeBase();
        return inSeries(
                block,
                quotient -> quotient.modes().dependsOn(timeBase.variable())
                                || quotient.function().dependsOn(timeBase.variable())
                        ? new StateSpace(
                                scalar(timeBase.symbol().subtract(quotient.modes())),
                                ExactMatrix.identity(1),
                                scalar(quotient.function().multiply(quotient.modes())),
                                ExactMatrix.zero(1, 1))
                        : gain(quotient.function()));
    }

    private StateSpace inSeries(CompiledBlock block, Function<Quotient, StateSpace> realise) {
        BlockType.Cases<StateSpace> models = new BlockType.Cases<>() {
            @Override
            public StateSpace rational(BlockType.Rational stage) {
                return realise.apply(new Quotient(
                        stage.function(), stage.function().denominator().multiply(stage.dormant())));
            }

            @Override
            public StateSpace delayed(BlockType.Delayed stage) {
                return rational(new BlockType.Rational(
                        rationalised(stage.function()),
                        rationalised(stage.dormant()).numerator()));
            }

            @Override
            public StateSpace stateEquations(BlockType.StateEquations stage) {
                return stage.model();
            }

            @Override
            public StateSpace nonlinear(BlockType.Nonlinear stage) {
                return gain(stage.factor());
            }

            @Override
            public StateSpace sampling(BlockType.Sampling stage) {
                return gain(RationalFunction.ONE);
            }

            @Override
            public StateSpace unknown(BlockType.Unknown stage) {
                return CanonicalForms.gain(stage.symbols());
            }
        };
        return block.stages().stream()
                .map(stage -> stage.match(models))
                .reduce(Interconnections::series)
                .orElseThrow();
    }

    private RationalFunction rationalised(RationalFunction function) {
        return function.hasDelay() ? withoutDelays.apply(function) : function;
    }

    private static Optional<StateSpace> proper(Quotient quotient, String variable) {
        if (!CanonicalForms.isProper(quotient.function(), variable)) {
            return Optional.empty();
        }
        StateSpace model = CanonicalForms.controllable(quotient.function(), quotient.modes(), variable);
        int states = model.states();
        if (states == 0 || quotient.function().multiply(quotient.modes()).numeratorDegree(variable) > 0) {
            return Optional.of(model);
        }
        return Optional.of(new StateSpace(
                model.a(),
                model.b().multiply(model.c().get(0, 0)),
                ExactMatrix.identity(states).block(0, 0, 1, states),
                model.d()));
    }

    private static StateSpace gain(RationalFunction value) {
        return CanonicalForms.gain(scalar(value));
    }

    private static ExactMatrix scalar(RationalFunction value) {
        return ExactMatrix.identity(1).multiply(value);
    }
}
