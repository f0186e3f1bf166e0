package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntSupplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/**
 * Turns the gain of a block into links. Most give one. Delays go into a column of their own, so that one table serves a
 * toolbox with exact delays, a Padé approximant and the exact frequency response alike. So (1 − exp(−Ts))/s is a link
 * 1/s followed by two in parallel. State-space models keep links of their own too, and with them all their states.
 */
final class GainLinks {
    /**
     * Whose gain is being laid.
     *
     * @param name for its parts
     * @param declared whether the document uses the name for this gain
     */
    record Owner(String name, boolean declared, String comment) {}

    private final NamedValues names;
    private final IntSupplier newSignal;
    private final List<ScriptLink> links;
    private final Map<List<String>, Expression> parts = new HashMap<>();

    GainLinks(NamedValues names, IntSupplier newSignal, List<ScriptLink> links) {
        this.names = names;
        this.newSignal = newSignal;
        this.links = links;
    }

    /** Adds the links of a gain with one input and one output. */
    void lay(Expression gain, Owner owner, int from, int to, boolean negative) {
        Expression.Term term = Expressions.unsigned(gain);
        Expression value = term.value();
        boolean minus = negative != term.negative();
        if (!needsOwnLinks(value) || isModel(value)) {
            add(from, to, minus, reference(value, owner, ""), Expressions.ZERO, "");
        } else if (value instanceof Expression.Symbol symbol) {
            lay(names.meaning(symbol.name()).orElseThrow(), new Owner(symbol.name(), true, ""), from, to, minus);
        } else if (value instanceof Expression.Sum sum) {
            sum.terms().forEach(each -> lay(each.value(), owner, from, to, minus != each.negative()));
        } else if (value instanceof Expression.Product product) {
            inSeries(product.factors(), false, owner, from, to, minus);
        } else if (pureDelay(value).isPresent()) {
            inSeries(List.of(new Expression.Factor(false, value)), false, owner, from, to, minus);
        } else {
            byValue(names.symbolic(value), owner, from, to, minus);
        }
    }

    /** The same for a branch, on which named gains in a product are blocks in series, each with its own modes. */
    void layBranch(Expression gain, Owner owner, int from, int to, boolean negative) {
        Expression.Term term = Expressions.unsigned(gain);
        if (term.value() instanceof Expression.Product product) {
            inSeries(product.factors(), true, owner, from, to, negative != term.negative());
        } else {
            lay(gain, owner, from, to, negative);
        }
    }

    /** Returns the name of a block with several ports. */
    Expression model(Expression gain, Owner owner) {
        return gain.ungrouped() instanceof Expression.Symbol symbol
                ? model(names.meaning(symbol.name()).orElseThrow(), new Owner(symbol.name(), true, ""))
                : reference(gain.ungrouped(), owner, "");
    }

    static boolean isModel(Expression gain) {
        return gain.ungrouped() instanceof Expression.Call call
                && call.function().equals("ss");
    }

    private void inSeries(
            List<Expression.Factor> factors, boolean namesApart, Owner owner, int from, int to, boolean negative) {
        List<Expression.Factor> rational = new ArrayList<>();
        List<Expression.Factor> apart = new ArrayList<>();
        RationalFunction delay = RationalFunction.ZERO;
        for (Expression.Factor factor : factors) {
            Optional<RationalFunction> pure = pureDelay(factor.value());
            if (pure.isPresent()) {
                delay = factor.divides() ? delay.subtract(pure.get()) : delay.add(pure.get());
            } else {
                boolean block = namesApart && !factor.divides() && isNamedSystem(factor.value());
                (block || needsOwnLinks(factor.value()) ? apart : rational).add(factor);
            }
        }
        int reached = apart.isEmpty() ? to : newSignal.getAsInt();
        delayed(Expressions.quotient(rational), delay, owner, from, reached, negative);
        for (int i = 0; i < apart.size(); i++) {
            int next = i == apart.size() - 1 ? to : newSignal.getAsInt();
            Expression factor = apart.get(i).value();
            if (apart.get(i).divides()) {
                byValue(names.symbolic(factor).reciprocal(), owner, reached, next, false);
            } else {
                lay(factor, owner, reached, next, false);
            }
            reached = next;
        }
    }

    /** Where the denominator is d plus delayed terms, they are fed back round 1/d. */
    private void byValue(RationalFunction function, Owner owner, int from, int to, boolean negative) {
        SortedMap<RationalFunction, RationalFunction> below =
                function.denominator().byDelay();
        if (below.size() == 1) {
            function.byDelay().forEach((delay, gain) -> delayed(gain.toExpression(), delay, owner, from, to, negative));
            return;
        }
        RationalFunction least = Collections.min(below.keySet(), Comparator.comparingDouble(this::seconds));
        int sum = newSignal.getAsInt();
        int inner = newSignal.getAsInt();
        links.add(ScriptLink.wire(from, sum, negative));
        below.forEach((delay, gain) -> {
            if (delay.equals(least)) {
                delayed(gain.reciprocal().toExpression(), RationalFunction.ZERO, owner, sum, inner, false);
            } else {
                delayed(gain.toExpression(), delay.subtract(least), owner, inner, sum, true);
            }
        });
        function.numerator()
                .byDelay()
                .forEach((delay, gain) -> delayed(gain.toExpression(), delay.subtract(least), owner, inner, to, false));
    }

    private void delayed(Expression gain, RationalFunction delay, Owner owner, int from, int to, boolean negative) {
        if (seconds(delay) < 0) {
            throw new InputException(owner.name() + " has a negative delay, which no toolbox can hold.");
        }
        Expression.Term term = Expressions.unsigned(gain);
        boolean bare = term.value() instanceof Expression.Symbol || Expressions.isOne(term.value());
        add(
                from,
                to,
                negative != term.negative(),
                reference(term.value(), owner, delay.isZero() ? "" : "without its delay, which is in the links"),
                delay.toExpression(),
                bare && !delay.isZero() && owner.declared() ? owner.name() : "");
    }

    private void add(int from, int to, boolean negative, Expression gain, Expression delay, String comment) {
        links.add(new ScriptLink(List.of(from), List.of(to), negative, gain, delay, comment));
    }

    /** Returns a name or a plain number as it is, and gives anything else a name. */
    private Expression reference(Expression gain, Owner owner, String comment) {
        if (gain instanceof Expression.Literal && (owner.comment().isEmpty() || Expressions.isOne(gain))
                || gain instanceof Expression.Symbol symbol && !symbol.name().equals(names.variable())) {
            return gain;
        }
        String said = String.join(
                ", ",
                List.of(owner.comment(), comment).stream()
                        .filter(each -> !each.isEmpty())
                        .toList());
        return owner.declared()
                ? parts.computeIfAbsent(
                        List.of(owner.name(), gain.toExplicitText()),
                        key -> names.define(owner.name(), true, gain, said))
                : names.define(owner.name(), false, gain, said);
    }

    private boolean isNamedSystem(Expression factor) {
        return Expressions.unsigned(factor).value() instanceof Expression.Symbol symbol
                && names.scope().isNamedGain(symbol.name())
                && names.isSystem(symbol);
    }

    private boolean needsOwnLinks(Expression gain) {
        return names.expanded(gain).nodes().stream()
                .anyMatch(node -> node instanceof Expression.Call call
                        && (isModel(call) || names.symbolic(call).hasDelay()));
    }

    /** Returns T if a factor is written as exp(−Ts), or as another call that is just that. */
    private Optional<RationalFunction> pureDelay(Expression factor) {
        if (!(factor.ungrouped() instanceof Expression.Call call) || isModel(call)) {
            return Optional.empty();
        }
        RationalFunction value = names.symbolic(call);
        if (!value.hasDelay() || value.denominator().byDelay().size() > 1) {
            return Optional.empty();
        }
        SortedMap<RationalFunction, RationalFunction> terms = value.byDelay();
        return Optional.of(terms.firstKey())
                .filter(delay -> terms.size() == 1 && terms.get(delay).isOne());
    }

    private double seconds(RationalFunction delay) {
        return delay.substitute(names.valuesIn(delay)).doubleValue();
    }
}
