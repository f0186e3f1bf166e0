package org.loopwright.analysis.block;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Item;

/**
 * A part of a gain that keeps its own modes. Each state-space expression is one, and so is each named block in a product
 * on a branch, unless a divisor holds it too. The other factors together are one more, which counts in lowest terms.
 *
 * @param negative whether the output of the factor changes its sign
 */
record GainFactor(Expression gain, boolean negative) {
    /** Returns the factors of a block or a branch, in the order in which a signal passes them. */
    static List<GainFactor> of(Item item, Scope scope, Expansion expansion) {
        return of(scope.written(item, expansion), item instanceof Branch, scope, expansion);
    }

    boolean isStateSpace() {
        return isModel(gain);
    }

    private static List<GainFactor> of(Expression written, boolean inSeries, Scope scope, Expansion expansion) {
        Expression.Term whole = resolved(written, scope, expansion);
        List<GainFactor> factors = new ArrayList<>();
        List<Expression.Factor> rest = new ArrayList<>();
        if (whole.value() instanceof Expression.Product product) {
            for (Expression.Factor factor : product.factors()) {
                boolean block = inSeries
                        && isNamedGain(Expressions.unsigned(factor.value()).value(), scope)
                        && !isDividedBy(
                                product, Expressions.unsigned(factor.value()).value(), scope, expansion);
                if (!factor.divides()
                        && (block
                                || isModel(resolved(factor.value(), scope, expansion)
                                        .value()))) {
                    factors.addAll(of(factor.value(), false, scope, expansion));
                } else {
                    rest.add(factor);
                }
            }
        }
        factors.add(0, new GainFactor(factors.isEmpty() ? whole.value() : Expressions.quotient(rest), false));
        GainFactor last = factors.remove(factors.size() - 1);
        factors.add(new GainFactor(last.gain, last.negative != whole.negative()));
        return factors;
    }

    /** In G/(1 + G) the numerator is no block of its own: the whole is a formula, in which the poles of G cancel. */
    private static boolean isDividedBy(Expression whole, Expression name, Scope scope, Expansion expansion) {
        Deque<String> waiting = new ArrayDeque<>();
        for (Expression node : whole.nodes()) {
            if (node instanceof Expression.Product product) {
                product.factors().stream()
                        .filter(Expression.Factor::divides)
                        .forEach(each -> waiting.addAll(each.value().symbols()));
            } else if (node instanceof Expression.Power power
                    && Expressions.unsigned(power.exponent()).negative()) {
                waiting.addAll(power.base().symbols());
            }
        }
        Set<String> divisors = new HashSet<>();
        while (!waiting.isEmpty()) {
            String symbol = waiting.pop();
            if (divisors.add(symbol) && scope.isNamedGain(symbol)) {
                scope.meaning(symbol, expansion).ifPresent(meaning -> waiting.addAll(meaning.symbols()));
            }
        }
        return divisors.containsAll(name.symbols());
    }

    /** Looks through signs, brackets and the names of blocks. */
    private static Expression.Term resolved(Expression written, Scope scope, Expansion expansion) {
        Expression.Term gain = Expressions.unsigned(written);
        while (expansion != Expansion.NAMES
                && gain.value() instanceof Expression.Symbol symbol
                && isNamedGain(symbol, scope)) {
            Expression.Term inner =
                    Expressions.unsigned(scope.meaning(symbol.name(), expansion).orElseThrow());
            gain = new Expression.Term(gain.negative() != inner.negative(), inner.value());
        }
        return gain;
    }

    private static boolean isNamedGain(Expression gain, Scope scope) {
        return gain instanceof Expression.Symbol symbol && scope.isNamedGain(symbol.name());
    }

    private static boolean isModel(Expression gain) {
        return gain instanceof Expression.Call call && call.function().equals("ss");
    }
}
