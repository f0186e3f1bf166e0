package org.loopwright.analysis.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.Hold;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.InnerModes;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.CallChecks;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;

/** Tells from the text of a gain what its block is. This is the one place where a {@link BlockType} is recognised. */
final class BlockCompiler {
    private final Scope scope;
    private final Expansion expansion;
    private final TimeBase timeBase;
    private final boolean sampled;
    private final boolean hasSamplers;
    private final Optional<NearbyValues> nearby;
    private final List<Expression.Call> nonlinearCalls;

    BlockCompiler(Document document, Expansion expansion, TimeBase timeBase) {
        CallChecks.requireOneSampleTime(document);
        this.expansion = expansion;
        this.timeBase = timeBase;
        sampled = timeBase.sampleTime().isPresent();
        scope = Scope.of(document);
        hasSamplers = sampled
                && scope.expressions()
                        .anyMatch(each ->
                                callsIn(each, Functions::isSampler).findAny().isPresent());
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
            return new CompiledBlock(item, timeBase, false, List.of(new BlockType.Unknown(symbols)), false);
        }
        Draft draft = new Draft();
        GainFactor.of(item, scope, expansion).forEach(draft::add);
        if (!samplesFirst(Expressions.unsigned(scope.written(item, expansion)).value())) {
            throw misplacedSampler();
        }
        if (draft.digital && draft.own.equals(TimeBase.CONTINUOUS)) {
            throw new ModelException(
                    Descriptions.capitalised(item)
                            + " has both s and z in it. Split it into two blocks, as their order matters.",
                    List.of(item.id()));
        }
        return new CompiledBlock(item, draft.own, draft.digital, List.copyOf(draft.stages), draft.integratorOff);
    }

    /** The block that is being read. */
    private final class Draft {
        private final List<BlockType> stages = new ArrayList<>();
        private TimeBase own = timeBase;
        private boolean digital;
        private boolean integratorOff;

        /** A sign is a stage of its own, so that it changes the output and not what the states mean. */
        void add(GainFactor stage) {
            addUnsigned(stage);
            if (stage.negative()) {
                stages.add(new BlockType.Rational(RationalFunction.of(-1), RationalFunction.ONE));
            }
        }

        private void addUnsigned(GainFactor stage) {
            if (stage.isStateSpace()) {
                StateSpace model = StateSpace.of((Expression.Call) stage.gain(), entry -> linear(value(entry)));
                boolean continuous = Functions.sampleTimeOf(stage.gain())
                        .filter(Expressions::isZero)
                        .isPresent();
                own = continuous && model.states() > 0 ? TimeBase.CONTINUOUS : own;
                digital |= sampled && !continuous && model.states() > 0;
                stages.add(new BlockType.StateEquations(model));
                return;
            }
            RationalFunction value = value(stage.gain());
            RationalFunction generic = nearby.isPresent() ? nearby.get().valueOf(stage.gain()) : value;
            own = generic.dependsOn("s") ? TimeBase.CONTINUOUS : own;
            digital |= sampled && generic.dependsOn("z");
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
            if (sampled) {
                function = afterSampler(function, generic, stage.gain());
            }
            RationalFunction dormant = InnerModes.addedTo(dormant(generic, value), stage.gain(), scope, expansion);
            stages.add(
                    function.hasDelay() || dormant.hasDelay()
                            ? new BlockType.Delayed(function, dormant)
                            : new BlockType.Rational(function, dormant));
        }

        /** A sampler that shares a gain with something in s must be written to the right of it, where it acts first. */
        private RationalFunction afterSampler(RationalFunction function, RationalFunction generic, Expression gain) {
            Optional<Expression.Call> call = samplersIn(generic).findFirst();
            if (call.isEmpty()) {
                return function;
            }
            RationalFunction factor = call.get().toRationalFunction("z");

            if (!samplesFirst(gain)
                    || stages.stream().anyMatch(BlockType.Sampling.class::isInstance)
                    || samplersIn(generic.divide(factor)).findAny().isPresent()) {
                throw misplacedSampler();
            }
            stages.add(new BlockType.Sampling(Hold.named(call.get().function()).orElseThrow(), factor));
            return function.divide(factor);
        }

        private RationalFunction dormant(RationalFunction generic, RationalFunction value) {
            RationalFunction lost =
                    nearby.isPresent() ? nearby.get().lostPoles(generic, value, own.variable()) : RationalFunction.ONE;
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

    /** What divides the sampler itself, as in zoh()/(s + 1), follows it. */
    private boolean samplesFirst(Expression gain) {
        return !hasSamplers
                || !(gain instanceof Expression.Product product)
                || product.factors().stream()
                        .dropWhile(each ->
                                samplersIn(value(each.value())).findAny().isEmpty())
                        .skip(1)
                        .dropWhile(Expression.Factor::divides)
                        .noneMatch(each -> value(each.value()).dependsOn("s"));
    }

    private static InputException misplacedSampler() {
        return new InputException(
                "Give each sampler a block of its own, or write it last, as in G*zoh(): the factor on the right acts first.");
    }

    private Stream<Expression.Call> samplersIn(RationalFunction value) {
        return hasSamplers ? callsIn(value.toExpression(), Functions::isSampler) : Stream.empty();
    }

    private static Stream<Expression.Call> nonlinearIn(Expression expression) {
        return callsIn(expression, Functions::isNonlinear);
    }

    private static Stream<Expression.Call> callsIn(Expression expression, Predicate<String> function) {
        return expression.nodes().stream()
                .filter(Expression.Call.class::isInstance)
                .map(Expression.Call.class::cast)
                .filter(call -> function.test(call.function()));
    }
}
