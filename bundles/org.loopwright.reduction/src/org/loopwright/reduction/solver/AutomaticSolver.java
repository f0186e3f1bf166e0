package org.loopwright.reduction.solver;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Picks a method by the number of independent loops and parallel paths, each of which makes plain elimination add
 * fractions. A graph that is mostly a chain is best multiplied up as it stands.
 */
final class AutomaticSolver implements Solver {

    private static final int FEW_MESHES = 5;
    private static final int NODES_PER_MESH_OF_A_CHAIN = 100;

    @Override
    public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        return choose(graph).transfers(graph, from, to);
    }

    @Override
    public RationalFunction determinant(FlowGraph graph) {
        return choose(graph).determinant(graph);
    }

    private static Solver choose(FlowGraph graph) {
        int nodes = graph.signals().size();
        int meshes = graph.edges().size() - nodes + 1;
        return meshes <= Math.max(FEW_MESHES, nodes / NODES_PER_MESH_OF_A_CHAIN)
                ? new FractionSolver()
                : new Interpolation(new MinorExpansion(new FractionSolver()));
    }
}
