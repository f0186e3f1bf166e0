package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.gains.Section;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The modes that the blocks of a diagram bring along. Each {@link Section} of each gain has its own.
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
                Section.of(item, scope, expansion).forEach(section -> collect(section, scope, expansion));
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

    private void collect(Section section, Scope scope, Expansion expansion) {
        Optional<StateSpace> model = section.model(scope, expansion);
        if (model.isEmpty()) {
            RationalFunction value = scope.evaluate(section.gain(), expansion);
            denominators.add(value.denominator());
            if (value.hasDelay()) {
                delayedGains.add(value);
            }
        } else if (model.get().states() > 0) {
            denominators.add(model.get().a().characteristicPolynomial(variable));
        }
    }
}
