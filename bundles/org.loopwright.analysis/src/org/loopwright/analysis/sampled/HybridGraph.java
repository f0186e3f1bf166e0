package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * A graph with its edges sorted into those that sample and those that do not.
 *
 * @param unsampled has the same nodes, and only the wires, the plain gains and the gains in s
 */
public record HybridGraph(FlowGraph whole, List<Sampler> samplers, FlowGraph unsampled) {
    /** Takes any graph of a compiled diagram, also one from which edges have been cut. */
    public static HybridGraph of(FlowGraph graph, CompiledDiagram diagram) {
        List<Sampler> samplers = new ArrayList<>();
        List<Edge> others = new ArrayList<>();
        for (Edge edge : graph.edges()) {
            Optional<Sampler> sampler = edge.link().isWire()
                    ? Optional.empty()
                    : Sampler.of(edge, diagram.block(edge.link().item()));
            sampler.ifPresentOrElse(samplers::add, () -> others.add(edge));
        }
        return new HybridGraph(graph, samplers, graph.withEdges(others));
    }

    /**
     * Returns the nodes that only holds of one kind feed, through plain gains, each with that kind.
     *
     * @param inputsHeld whether the inputs count as signals from a zero-order hold, or as continuous ones
     */
    public Map<Integer, Hold> held(boolean inputsHeld) {
        Map<Hold, List<Integer>> starts = new EnumMap<>(Hold.class);
        List<Integer> continuous = new ArrayList<>();
        for (Sampler sampler : samplers) {
            (sampler.continuous().dependsOn("s")
                            ? continuous
                            : starts.computeIfAbsent(sampler.hold(), hold -> new ArrayList<>()))
                    .add(sampler.edge().to());
        }
        whole.signals().stream()
                .filter(signal -> signal.role() == Node.Role.INPUT)
                .map(Signal::index)
                .forEach(
                        (inputsHeld ? starts.computeIfAbsent(Hold.ZERO_ORDER, hold -> new ArrayList<>()) : continuous)
                                ::add);
        unsampled.edges().stream()
                .filter(edge -> edge.gain().dependsOn("s"))
                .forEach(edge -> continuous.add(edge.to()));

        Map<Integer, Hold> held = new HashMap<>();
        starts.forEach((hold, nodes) -> downstream(nodes).forEach(node -> {
            if (held.put(node, hold) != null) {
                continuous.add(node);
            }
        }));
        held.keySet().removeAll(downstream(continuous));
        return held;
    }

    /** Returns the nodes that some reach with no sampler on the way, themselves included. */
    public Set<Integer> downstream(List<Integer> nodes) {
        return unsampled.reach(nodes, true, edge -> true);
    }

    /** Returns why the samples of one signal do not follow from those of another, if they do not. */
    public Optional<String> whyNoPulseTransfer(Signal from, Signal to) {
        if (held(false).containsKey(from.index())) {
            return Optional.empty();
        }
        Set<Integer> seen = whole.reach(List.of(to.index()), false, edge -> true);
        return downstream(List.of(from.index())).stream()
                .flatMap(node -> unsampled.outgoing(node).stream())
                .filter(edge -> edge.gain().dependsOn("s") && seen.contains(edge.to()))
                .findFirst()
                .map(edge -> "There is no pulse transfer function from " + from.name() + " to " + to.name() + ": "
                        + from.name() + " passes " + Descriptions.of(edge.link().item())
                        + " before it is sampled, so the samples of " + to.name() + " depend on what " + from.name()
                        + " does between its own.");
    }
}
