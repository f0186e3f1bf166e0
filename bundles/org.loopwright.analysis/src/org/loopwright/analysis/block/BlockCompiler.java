package org.loopwright.analysis.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.InnerModes;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.CallChecks;

/** Tells from the text of a gain what its block is. This is the one place where a {@link BlockType} is recognised. */
final class BlockCompiler {
    private final Scope scope;
    private final Expansion expansion;
    private final TimeBase timeBase;
    private final Optional<NearbyValues> nearby;
    private final List<Expression.Call> nonlinearCalls;

    BlockCompiler(Document document, Expansion expansion, TimeBase timeBase) {
        CallChecks.requireOneSampleTime(document);
        this.expansion = expansion;
        this.timeBase = timeBase;
        scope = Scope.of(document);
        nearby = expansion == Expansion.VALUES ? NearbyValues.of(document, scope) : Optional.empty();
        nonlinearCalls = scope.expressions().flatMap(BlockCompiler::nonlinearIn).toList();
    }

    CompiledBlock compile(Item item) {
        Cancellation.check();
        if (item instanceof Block block && block.isForeign() && block.inputs() * block.outputs() > 1) {
            ExactMatrix symbols = ExactMatrix.of(
                    block.outputs(),
                    block.inputs(),
                    (output, input) -> value(scope.written(block, output, input, expansion)));
            return new CompiledBlock(item, timeBase, List.of(new BlockType.Unknown(symbols)), false);
        }
        Draft draft = new Draft();
        GainFactor.of(item, scope, expansion).forEach(draft::add);
        return new CompiledBlock(item, draft.own, List.copyOf(draft.stages), draft.integratorOff);
    }

    /** The block that is being read. */
    private final class Draft {
        private final List<BlockType> stages = new ArrayList<>();
        private TimeBase own = timeBase;
        private boolean integratorOff;

        void add(GainFactor stage) {
            if (stage.isStateSpace()) {
                StateSpace model = StateSpace.of((Expression.Call) stage.gain(), entry -> linear(value(entry)));
                stages.add(new BlockType.StateEquations(stage.negative() ? negated(model) : model));
                return;
            }
            RationalFunction value = stage.negative() ? value(stage.gain()).negate() : value(stage.gain());
            own = value.dependsOn("s") ? TimeBase.CONTINUOUS : own;
            if (stage.gain() instanceof Expression.Symbol symbol
                    && scope.meaning(symbol.name(), expansion).isEmpty()
                    && !Scope.isReserved(symbol.name())) {
                stages.add(new BlockType.Unknown(ExactMatrix.identity(1).multiply(value)));
                return;
            }
            Optional<BlockType.Nonlinear> element = elementIn(value, stage.gain());
            element.ifPresent(stages::add);
            RationalFunction function =
                    element.isPresent() ? linear(value.divide(element.get().factor())) : value;
            RationalFunction dormant = dormant(stage.gain(), value);
            dormant = dormant.multiply(InnerModes.hiddenIn(stage.gain(), scope, expansion));
            stages.add(
                    function.hasDelay() || dormant.hasDelay()
                            ? new BlockType.Delayed(function, dormant)
                            : new BlockType.Rational(function, dormant));
        }

        private RationalFunction dormant(Expression gain, RationalFunction value) {
            RationalFunction lost = nearby.isPresent() ? nearby.get().lostPoles(gain, value) : RationalFunction.ONE;
            while (!value.isZero()
                    && !lost.hasDelay()
                    && lost.substitute(own.variable(), own.restPoint()).isZero()) {
                lost = lost.divide(own.restFactor());
                integratorOff = true;
            }
            return lost;
        }
    }

    /** The value tells whether an element is there; only a text tells how the user wrote its arguments. */
    private Optional<BlockType.Nonlinear> elementIn(RationalFunction value, Expression gain) {
        return firstNonlinear(value).map(found -> {
            RationalFunction factor = found.toRationalFunction(scope.variable());
            Expression.Call call = Stream.concat(nonlinearIn(gain), nonlinearCalls.stream())
                    .filter(each -> InputException.unlessBadInput(() -> value(each))
                            .filter(factor::equals)
                            .isPresent())
                    .findFirst()
                    .orElse(found);
            return new BlockType.Nonlinear(
                    call, call.arguments().stream().map(this::value).toList(), factor);
        });
    }

    private RationalFunction linear(RationalFunction value) {
        firstNonlinear(value).ifPresent(call -> {
            throw new InputException("Give " + call.toText()
                    + " a block of its own: only as one factor of a gain does it have a meaning.");
        });
        return value;
    }

    private Optional<Expression.Call> firstNonlinear(RationalFunction value) {
        return nonlinearCalls.isEmpty()
                ? Optional.empty()
                : nonlinearIn(value.toExpression()).findFirst();
    }

    private RationalFunction value(Expression expression) {
        return scope.evaluate(expression, expansion);
    }

    private static Stream<Expression.Call> nonlinearIn(Expression expression) {
        return expression.nodes().stream()
                .filter(Expression.Call.class::isInstance)
                .map(Expression.Call.class::cast)
                .filter(call -> Functions.isNonlinear(call.function()));
    }

    private static StateSpace negated(StateSpace model) {
        return new StateSpace(
                model.a(),
                model.b(),
                model.c().map(RationalFunction::negate),
                model.d().map(RationalFunction::negate));
    }
}
