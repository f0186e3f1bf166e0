package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The modes that the blocks of a diagram bring along. Each block counts in lowest terms, but a state-space block keeps
 * all its states, and a branch that stands for named blocks in series keeps the modes of each.
 */
final class Modes {
    private final String variable;
    private final List<RationalFunction> denominators = new ArrayList<>();
    private final List<RationalFunction> delayedGains = new ArrayList<>();
    private final RationalFunction product;

    Modes(FlowGraph graph, Scope scope, Expansion expansion) {
        variable = scope.variable();
        Set<String> seen = new HashSet<>();
        for (Edge edge : graph.edges()) {
            Item item = edge.link().item();
            if (!edge.link().isWire() && seen.add(item.id())) {
                Cancellation.check();
                collect(scope.written(item, expansion), item instanceof Branch, scope, expansion);
            }
        }
        denominators.removeIf(denominator -> !denominator.dependsOn(variable));
        product = RationalFunction.product(denominators);
    }

    /** Returns the characteristic polynomial that goes with a determinant of the diagram. */
    RationalFunction characteristic(RationalFunction determinant) {
        RationalFunction polynomial = determinant.multiply(product);
        return polynomial.denominator().isConstant() ? polynomial : polynomial.numerator();
    }

    /** Counts the roots of a characteristic polynomial that has no symbols. */
    PoleCount count(RationalFunction characteristic) {
        if (variable.equals("z") || !characteristic.hasDelay() && delayedGains.isEmpty()) {
            RootCount count = Polynomial.of(characteristic, variable).countRoots(Boundary.of(variable));
            return new PoleCount(count.beyond(), count.on(), true);
        }
        // In a hold, (1 - exp(-Ts))/s, the s of the denominator is no pole.
        int removable = delayedGains.stream()
                .filter(gain -> gain.symbols().size() == 1)
                .mapToInt(gain -> Math.min(
                        QuasiPolynomial.orderAtOrigin(gain.numerator()),
                        QuasiPolynomial.orderAtOrigin(gain.denominator())))
                .sum();
        PoleCount count = QuasiPolynomial.of(characteristic).count();
        return new PoleCount(count.unstable(), count.boundary() - removable, count.exact());
    }

    private void collect(Expression written, boolean inSeries, Scope scope, Expansion expansion) {
        Expression gain = resolve(written, scope, expansion);
        if (gain instanceof Expression.Call call && call.function().equals("ss")) {
            StateSpace model = StateSpace.of(call, entry -> scope.evaluate(entry, expansion));
            if (model.states() > 0) {
                denominators.add(model.a().characteristicPolynomial(variable));
            }
            return;
        }
        if (gain instanceof Expression.Product whole) {
            List<Expression.Factor> rest = new ArrayList<>();
            for (Expression.Factor factor : whole.factors()) {
                Expression value = Expressions.unsigned(factor.value()).value();
                boolean block =
                        inSeries && value instanceof Expression.Symbol symbol && scope.isNamedGain(symbol.name());
                if (!factor.divides()
                        && (block
                                || resolve(value, scope, expansion) instanceof Expression.Call call
                                        && call.function().equals("ss"))) {
                    collect(value, false, scope, expansion);
                } else {
                    rest.add(factor);
                }
            }
            gain = Expressions.quotient(rest);
        }
        RationalFunction value = scope.evaluate(gain, expansion);
        denominators.add(value.denominator());
        if (value.hasDelay()) {
            delayedGains.add(value);
        }
    }

    /** Looks through signs, brackets and the names of blocks. */
    private static Expression resolve(Expression written, Scope scope, Expansion expansion) {
        Expression gain = Expressions.unsigned(written).value();
        while (gain instanceof Expression.Symbol symbol
                && scope.isNamedGain(symbol.name())
                && expansion != Expansion.NAMES) {
            gain = Expressions.unsigned(scope.meaning(symbol.name(), expansion).orElseThrow())
                    .value();
        }
        return gain;
    }
}
