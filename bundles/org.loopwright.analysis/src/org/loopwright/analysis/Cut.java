package org.loopwright.analysis;

import java.util.List;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/** The edges that are removed to break a loop, all out of one signal, and how sentences refer to the place. */
record Cut(String place, List<Edge> edges) {
    List<String> ids() {
        return edges.stream().map(edge -> edge.link().item().id()).toList();
    }

    FlowGraph applyTo(FlowGraph graph) {
        return graph.withEdges(graph.edges().stream()
                .filter(edge -> edges.stream().noneMatch(cut -> cut == edge))
                .toList());
    }
}
