package org.loopwright.analysis.gains;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Item;

/**
 * A part of a gain that keeps its own modes. Each state-space expression is one, and so is each named block in a product
 * on a branch. The other factors together are one more, which counts in lowest terms.
 *
 * @param negative whether the output of the section changes its sign
 */
public record Section(Expression gain, boolean negative) {
    /** Returns the sections of a block or a branch, in the order in which a signal passes them. */
    public static List<Section> of(Item item, Scope scope, Expansion expansion) {
        return of(scope.written(item, expansion), item instanceof Branch, scope, expansion);
    }

    /** Returns the matrices, if the section is written as a state-space model. */
    public Optional<StateSpace> model(Scope scope, Expansion expansion) {
        return isModel(gain)
                ? Optional.of(StateSpace.of((Expression.Call) gain, entry -> scope.evaluate(entry, expansion)))
                : Optional.empty();
    }

    private static List<Section> of(Expression written, boolean inSeries, Scope scope, Expansion expansion) {
        Expression.Term whole = resolved(written, scope, expansion);
        List<Section> sections = new ArrayList<>();
        List<Expression.Factor> rest = new ArrayList<>();
        if (whole.value() instanceof Expression.Product product) {
            for (Expression.Factor factor : product.factors()) {
                boolean block = inSeries
                        && isNamedGain(Expressions.unsigned(factor.value()).value(), scope);
                if (!factor.divides()
                        && (block
                                || isModel(resolved(factor.value(), scope, expansion)
                                        .value()))) {
                    sections.addAll(of(factor.value(), false, scope, expansion));
                } else {
                    rest.add(factor);
                }
            }
        }
        sections.add(0, new Section(sections.isEmpty() ? whole.value() : Expressions.quotient(rest), false));
        Section last = sections.remove(sections.size() - 1);
        sections.add(new Section(last.gain, last.negative != whole.negative()));
        return sections;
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
