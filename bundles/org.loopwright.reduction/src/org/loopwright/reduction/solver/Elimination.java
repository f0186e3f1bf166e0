package org.loopwright.reduction.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Sparse Gaussian elimination over exact fractions, seen as removing one node after another. The node that creates the
 * fewest new edges goes first (Markowitz's rule). At most n³ operations on fractions, and about n for a chain or nested loops.
 */
final class Elimination implements Solver {

    @Override
    public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        int sources = graph.signals().size();
        int sinks = sources + from.size();
        SparseSystem system = new SparseSystem(graph, from.size() + to.size());
        for (int i = 0; i < from.size(); i++) {
            system.add(sources + i, from.get(i).index(), RationalFunction.ONE);
        }
        for (int j = 0; j < to.size(); j++) {
            system.add(to.get(j).index(), sinks + j, RationalFunction.ONE);
        }
        if (system.eliminate().stream().anyMatch(RationalFunction::isZero)) {
            throw NoSolutionException.of(graph, this);
        }
        return IntStream.range(0, from.size())
                .mapToObj(i -> IntStream.range(0, to.size())
                        .mapToObj(j -> system.gain(sources + i, sinks + j))
                        .toList())
                .toList();
    }

    @Override
    public RationalFunction determinant(FlowGraph graph) {
        return RationalFunction.product(new SparseSystem(graph, 0).eliminate());
    }
}
