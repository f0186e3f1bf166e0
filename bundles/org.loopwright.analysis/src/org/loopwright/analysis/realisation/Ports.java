package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/** A block or a branch with the nodes of its inputs and outputs, in a graph that has a node for each port. */
public record Ports(Item item, List<Signal> inputs, List<Signal> outputs, List<Edge> edges) {
    /** Returns those of every block and branch, in the order of the document. */
    public static List<Ports> of(FlowGraph graph) {
        Map<String, List<Edge>> byItem = new LinkedHashMap<>();
        graph.edges().stream()
                .filter(edge -> !edge.link().isWire())
                .forEach(edge -> byItem.computeIfAbsent(edge.link().item().id(), id -> new ArrayList<>())
                        .add(edge));
        return byItem.values().stream()
                .map(edges -> new Ports(
                        edges.get(0).link().item(),
                        nodes(graph, edges, Link::input, Link::from),
                        nodes(graph, edges, Link::output, Link::to),
                        edges))
                .toList();
    }

    /** Returns the transfer functions between some nodes, with a row for each of the second. */
    public static ExactMatrix transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        List<List<RationalFunction>> columns = Solver.standard().transfers(graph, from, to);
        return ExactMatrix.of(
                to.size(), from.size(), (row, column) -> columns.get(column).get(row));
    }

    /** Returns whether any of the item's gains holds a symbol. */
    public boolean dependsOn(String symbol) {
        return edges.stream().anyMatch(edge -> edge.gain().dependsOn(symbol));
    }

    /** Returns a model of the item without the ports that an unfinished diagram has left out. */
    public StateSpace connected(StateSpace model) {
        ExactMatrix in = selection(model.inputs(), Link::input).transpose();
        ExactMatrix out = selection(model.outputs(), Link::output);
        return new StateSpace(
                model.a(),
                model.b().multiply(in),
                out.multiply(model.c()),
                out.multiply(model.d()).multiply(in));
    }

    private ExactMatrix selection(int count, Function<Link, Integer> port) {
        List<Integer> used =
                edges.stream().map(Edge::link).map(port).distinct().sorted().toList();
        return ExactMatrix.of(
                used.size(),
                count,
                (row, column) -> used.get(row) == column ? RationalFunction.ONE : RationalFunction.ZERO);
    }

    private static List<Signal> nodes(
            FlowGraph graph, List<Edge> edges, Function<Link, Integer> port, Function<Link, Integer> node) {
        SortedMap<Integer, Signal> byPort = new TreeMap<>();
        edges.forEach(
                edge -> byPort.put(port.apply(edge.link()), graph.signals().get(node.apply(edge.link()))));
        return List.copyOf(byPort.values());
    }
}
