package org.loopwright.analysis.stability;

import java.util.Arrays;
import java.util.Set;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Polynomial.Factor;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/**
 * Tells whether a repeated pole on the boundary stands for simple modes, as two integrators side by side do, or for one
 * that grows, as two in series do.
 *
 * <p>Each block n/d gets an unknown ξ, with d ξ as its input and n ξ as its output. The modes at a pole are simple if
 * these equations and those of the nodes have as many independent solutions there as the pole's multiplicity. The pole
 * is irrational in general, so the companion matrix of its irreducible factor stands in for it, and the rank is exact.
 */
final class RepeatedModes {
    private static final int MOST_UNKNOWNS = 400;

    private final FlowGraph graph;
    private final Plane plane;

    RepeatedModes(FlowGraph graph, Plane plane) {
        this.graph = graph;
        this.plane = plane;
    }

    /** Whether all modes on the boundary are shown to be simple. */
    boolean areSimple(Polynomial characteristic) {
        if (!gainsTellAll(characteristic)) {
            return false;
        }
        return characteristic.squareFreeFactors().stream()
                .filter(part -> part.multiplicity() > 1)
                .allMatch(part -> part.polynomial().irreducibleFactors().stream()
                        .map(Factor::polynomial)
                        .filter(factor -> factor.countRoots(plane.boundary()).on() > 0)
                        .allMatch(factor -> solutions(factor) == part.multiplicity() * factor.degree()));
    }

    /** Not so if a state-space block hides states, or shares them between its ports. */
    private boolean gainsTellAll(Polynomial characteristic) {
        if (!graph.edges().stream()
                .allMatch(
                        edge -> Set.of(plane.variable()).containsAll(edge.gain().symbols()))) {
            return false;
        }
        RationalFunction fromGains = Solver.standard()
                .determinant(graph)
                .multiply(RationalFunction.product(graph.edges().stream()
                        .map(edge -> edge.gain().denominator())
                        .toList()));
        return polynomial(fromGains).monic().equals(characteristic.monic());
    }

    private int solutions(Polynomial factor) {
        int nodes = graph.signals().size();
        int size = nodes + graph.edges().size();
        int degree = factor.degree();
        if (size * degree > MOST_UNKNOWNS) {
            return 0;
        }
        Polynomial[][] equations = new Polynomial[size][size];
        for (int row = 0; row < size; row++) {
            Arrays.fill(equations[row], Polynomial.ZERO);
        }
        for (int node = 0; node < nodes; node++) {
            equations[node][node] = Polynomial.of(-1);
        }
        int unknown = nodes;
        for (Edge edge : graph.edges()) {
            equations[edge.to()][unknown] = polynomial(edge.gain().numerator());
            equations[unknown][unknown] = polynomial(edge.gain().denominator());
            equations[unknown++][edge.from()] = Polynomial.of(-1);
        }
        ExactMatrix expanded = ExactMatrix.of(size * degree, size * degree, (row, column) -> {
            Polynomial entry = equations[row / degree][column / degree];
            return entry.isZero()
                    ? RationalFunction.ZERO
                    : RationalFunction.of(
                            entry.timesPower(column % degree).remainder(factor).coefficient(row % degree));
        });
        return size * degree - expanded.rank();
    }

    private Polynomial polynomial(RationalFunction function) {
        return Polynomial.of(function, plane.variable());
    }
}
