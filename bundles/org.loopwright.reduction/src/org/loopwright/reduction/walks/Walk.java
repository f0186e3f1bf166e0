package org.loopwright.reduction.walks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * A forward path or a loop.
 *
 * @param nodes in order; a loop lists its first node again at the end
 */
public record Walk(List<Signal> nodes, List<Edge> edges, boolean closed) {

    public static Walk loop(FlowGraph graph, List<Edge> edges) {
        return new Walk(nodesOf(graph, edges.get(0).from(), edges), edges, true);
    }

    /** The path from a signal to itself has no edges. */
    public static Walk path(FlowGraph graph, Signal from, List<Edge> edges) {
        return new Walk(nodesOf(graph, from.index(), edges), edges, false);
    }

    private static List<Signal> nodesOf(FlowGraph graph, int first, List<Edge> edges) {
        return Stream.concat(Stream.of(first), edges.stream().map(Edge::to))
                .map(graph.signals()::get)
                .toList();
    }

    public List<String> names() {
        return nodes.stream().map(Signal::name).toList();
    }

    /** Such as "E → Y → E". */
    public String route() {
        return String.join(" → ", names());
    }

    /** The gain in lowest terms. */
    public RationalFunction gain() {
        return RationalFunction.product(edges.stream().map(Edge::gain).toList());
    }

    /** The gain as the product of the branches' gains, unexpanded. */
    public Expression expression() {
        return Expressions.product(edges.stream().map(Edge::expression).toList());
    }

    /** The elements and connections of the document that it passes. */
    public Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>(nodes.get(0).trace().ids());
        for (int i = 0; i < edges.size(); i++) {
            ids.addAll(
                    edges.get(i).link().trace().then(nodes.get(i + 1).trace()).ids());
        }
        if (!closed) {
            ids.addAll(nodes.get(edges.size()).lead().ids());
        }
        return ids;
    }
}
