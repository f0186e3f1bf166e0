package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.model.sampling.GainKind;
import org.loopwright.model.sampling.GainKinds;

/**
 * Gathers the factors of one product into the gains that they make. Each declared block, state-space model, sampler and
 * nonlinear element is a gain of its own, and the factors between them form one gain. Where a file has samplers, what is
 * in s and what is in z stay apart too, and a product that leaves their order open is refused.
 */
final class FactorRuns {
    private static final class Run {
        private final List<Expression.Factor> factors = new ArrayList<>();
        private final boolean open;
        private GainKind kind = GainKind.PLAIN;

        Run(boolean open) {
            this.open = open;
        }
    }

    private final Declarations declarations;
    private final Optional<GainKinds> kinds;
    private final Excerpt side;
    private final List<Run> runs = new ArrayList<>();
    private final Set<GainKind> met = EnumSet.noneOf(GainKind.class);
    private Optional<Run> latestOpen = Optional.empty();
    private int onTheLeft;
    private boolean signalPassed;
    private boolean leftHasOrder;

    /** @param kinds present if order matters */
    FactorRuns(Declarations declarations, Optional<GainKinds> kinds, Excerpt side) {
        this.declarations = declarations;
        this.kinds = kinds;
        this.side = side;
    }

    /** Notes that the signal stands here. */
    void passSignal() {
        signalPassed = true;
        onTheLeft = runs.size();
        leftHasOrder = !met.isEmpty();
    }

    void add(Expression.Factor factor) {
        GainKind kind = kinds.map(each -> each.of(factor.value())).orElse(GainKind.PLAIN);
        boolean differs = kind != GainKind.PLAIN && met.stream().anyMatch(other -> other.with(kind) == GainKind.MIXED);
        if (differs && leftHasOrder) {
            throw unclear(factor, "Write all gains on one side of the signal");
        }
        Run run = runFor(factor, kind, differs);
        run.factors.add(factor);
        run.kind = run.kind.with(kind);
        if (kind != GainKind.PLAIN) {
            met.add(kind);
        }
    }

    /** The gain nearest the signal acts first. */
    List<List<Expression.Factor>> inOrder() {
        List<List<Expression.Factor>> ordered =
                new ArrayList<>(runs.stream().map(run -> run.factors).toList());
        Collections.reverse(ordered.subList(0, onTheLeft));
        return ordered;
    }

    private Run runFor(Expression.Factor factor, GainKind kind, boolean differs) {
        if (!factor.divides() && FlowReader.isOwnBlock(factor.value(), declarations.blocks::containsKey)) {
            return start(false);
        }
        Optional<Run> last = runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
        Optional<Run> fitting = last.filter(run -> run.kind.with(kind) != GainKind.MIXED);
        if (!factor.divides()) {
            return fitting.filter(run -> run.open && !isApart(run, factor)).orElseGet(() -> start(true));
        }
        if (last.filter(run -> run.kind == GainKind.SAMPLER && !run.open).isPresent() && kind == GainKind.CONTINUOUS) {
            return afterSampler();
        }
        if (!differs) {
            return latestOpen.orElseGet(() -> start(true));
        }
        Run before = fitting.orElseThrow(() -> unclear(factor, "Write it as (1/…) at the place where it acts"));
        return before.open ? before : start(true);
    }

    /** In G*(z/(z-1)), G is a block, although in A*z/(z-1) A is a number. */
    private boolean isApart(Run run, Expression.Factor factor) {
        Expression.Factor previous = run.factors.get(run.factors.size() - 1);
        return kinds.isPresent()
                && (isBareBlock(previous) && isBracketedGain(factor)
                        || isBareBlock(factor) && isBracketedGain(previous));
    }

    private boolean isBareBlock(Expression.Factor factor) {
        return !factor.divides()
                && factor.value() instanceof Expression.Symbol symbol
                && GainKinds.looksLikeBlock(symbol.name())
                && !declarations.parameters.containsKey(symbol.name());
    }

    private boolean isBracketedGain(Expression.Factor factor) {
        return !factor.divides()
                && factor.value().ungrouped() instanceof Expression.Product
                && kinds.orElseThrow().of(factor.value()) != GainKind.PLAIN;
    }

    /** What divides a sampler, as in zoh()/s, follows it. */
    private Run afterSampler() {
        Run run = new Run(true);
        runs.add(signalPassed ? runs.size() : runs.size() - 1, run);
        return run;
    }

    private Run start(boolean open) {
        Run run = new Run(open);
        runs.add(run);
        if (open) {
            latestOpen = Optional.of(run);
        }
        return run;
    }

    private InputException unclear(Expression.Factor factor, String advice) {
        return side.fault(
                factor.value().span().start(),
                "It is not clear whether " + factor.value().toText()
                        + " acts before or after the sampling, and blocks in s and in z do not commute. " + advice
                        + ": the gain nearest the signal acts first.");
    }
}
