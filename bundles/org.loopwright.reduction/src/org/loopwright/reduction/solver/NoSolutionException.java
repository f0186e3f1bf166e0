package org.loopwright.reduction.solver;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.walks.Cycles;
import org.loopwright.reduction.walks.Walk;

/** The determinant of a graph is identically zero. The message names the loops at fault. */
public final class NoSolutionException extends ModelException {

    private static final long serialVersionUID = 1L;
    private static final int MOST_LOOPS = 6;

    private NoSolutionException(String message, Collection<String> ids) {
        super(message, ids);
    }

    /** Δ is the product of the determinants of the strongly connected parts, so one of those is zero. */
    public static NoSolutionException of(FlowGraph graph, Solver solver) {
        List<Edge> singular = Cycles.components(graph.edges()).stream()
                .filter(part -> solver.determinant(graph.withEdges(part)).isZero())
                .findFirst()
                .orElse(graph.edges());
        List<Walk> loops = Cycles.loops(singular, MOST_LOOPS + 1).stream()
                .map(edges -> Walk.loop(graph, edges))
                .toList();
        String list = loops.stream()
                .limit(MOST_LOOPS)
                .map(loop -> loop.route() + " (gain " + loop.expression().toText() + ")")
                .collect(Collectors.joining("; "));
        return new NoSolutionException(
                "The equations have no solution: the determinant is 0 because of the "
                        + (loops.size() == 1 ? "loop " : "loops ") + list
                        + (loops.size() > MOST_LOOPS ? "; and more." : "."),
                loops.stream().flatMap(loop -> loop.ids().stream()).distinct().toList());
    }
}
