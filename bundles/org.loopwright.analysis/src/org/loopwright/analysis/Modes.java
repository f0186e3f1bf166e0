package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The modes that the blocks of a diagram bring along. Each {@link Section} of each gain has its own, and keeps those
 * that cancel only at the present values. An integrator is the exception: Kp + Ki/s with Ki = 0 is meant as a plain gain.
 */
final class Modes {
    private final String variable;
    private final List<RationalFunction> denominators = new ArrayList<>();
    private final List<RationalFunction> delayedGains = new ArrayList<>();
    private final List<RationalFunction> dormant = new ArrayList<>();
    private final Set<Item> withoutIntegrator = new LinkedHashSet<>();
    private final NearbyValues nearby;
    private final RationalFunction product;

    Modes(FlowGraph graph, Document document, Expansion expansion) {
        Scope scope = Scope.of(document);
        variable = scope.variable();
        nearby = new NearbyValues(document, scope);
        Set<String> seen = new HashSet<>();
        for (Edge edge : graph.edges()) {
            Item item = edge.link().item();
            if (!edge.link().isWire() && seen.add(item.id())) {
                Cancellation.check();
                Section.of(item, scope, expansion).forEach(section -> collect(item, section, scope, expansion));
            }
        }
        denominators.addAll(dormant);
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

    List<RationalFunction> dormant() {
        return List.copyOf(dormant);
    }

    List<Item> withoutIntegrator() {
        return List.copyOf(withoutIntegrator);
    }

    private void collect(Item item, Section section, Scope scope, Expansion expansion) {
        Optional<StateSpace> model = section.model(scope, expansion);
        if (model.isEmpty()) {
            RationalFunction value = scope.evaluate(section.gain(), expansion);
            denominators.add(value.denominator());
            if (value.hasDelay()) {
                delayedGains.add(value);
            }
            if (expansion == Expansion.VALUES) {
                keepLostPoles(item, value, nearby.lostPoles(section.gain(), value));
            }
        } else if (model.get().states() > 0) {
            denominators.add(model.get().a().characteristicPolynomial(variable));
        }
    }

    private void keepLostPoles(Item item, RationalFunction value, RationalFunction lost) {
        RationalFunction rest = variable.equals("z") ? RationalFunction.ONE : RationalFunction.ZERO;
        RationalFunction kept = lost;
        while (!value.isZero() && kept.substitute(variable, rest).isZero()) {
            kept = kept.divide(RationalFunction.symbol(variable).subtract(rest));
            withoutIntegrator.add(item);
        }
        if (!kept.isOne()) {
            dormant.add(kept);
        }
    }
}
