package org.loopwright.reduction.solver;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Solves the node equations {@code x = G x + u} of a graph exactly. The transfer function from a signal is the response
 * to a unit fed into its node from outside.
 */
public interface Solver {

    static Solver standard() {
        return new AutomaticSolver();
    }

    /**
     * The transfer functions in lowest terms: one list for each of {@code from}, with one entry for each of {@code to}.
     *
     * @throws NoSolutionException if the determinant is identically zero
     */
    List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to);

    /** Mason's Δ, the determinant of {@code I - G}. It may be zero. */
    RationalFunction determinant(FlowGraph graph);

    default RationalFunction transfer(FlowGraph graph, Signal from, Signal to) {
        return transfers(graph, List.of(from), List.of(to)).get(0).get(0);
    }
}
