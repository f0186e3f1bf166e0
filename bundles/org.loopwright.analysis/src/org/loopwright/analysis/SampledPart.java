package org.loopwright.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.analysis.block.OpenedLoops;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * The samplers and blocks in z of a diagram, with all that they drive. The rest is continuous and does not depend on this
 * part, so a study of a signal there can leave it out.
 *
 * @param items its blocks and branches
 * @param signals the names of its signals
 */
record SampledPart(List<Item> items, Set<String> signals) {
    /**
     * Returns the part if it holds neither the output nor the place where the loop is broken.
     *
     * @param cut the ids of what has been opened
     * @param to empty for the first output
     * @param breakAt a signal's name, a wire's id, or empty
     */
    static Optional<SampledPart> apartFrom(Document document, Set<String> cut, String to, String breakAt) {
        GainKinds kinds = GainKinds.of(document);
        if (!kinds.orderMatters()) {
            return Optional.empty();
        }
        Set<String> sampling = kinds.gains().entrySet().stream()
                .filter(gain -> kinds.isInZ(gain.getValue()) || kinds.holdsSampler(gain.getValue()))
                .map(gain -> gain.getKey().id())
                .collect(Collectors.toSet());
        FlowGraph graph = opened(document, cut, Detail.COMPACT);
        Set<Integer> driven = driven(graph, sampling);
        Signal output = to.isEmpty() ? graph.outputs().get(0) : graph.signal(to);
        if (driven.contains(output.index())
                || !breakAt.isEmpty() && isDriven(breakAt, opened(document, cut, Detail.WIRES), sampling)) {
            return Optional.empty();
        }
        Set<Item> items = new LinkedHashSet<>();
        graph.edges().stream()
                .filter(edge -> !edge.link().isWire())
                .filter(edge -> sampling.contains(idOf(edge)) || driven.contains(edge.from()))
                .forEach(edge -> items.add(edge.link().item()));
        // A branch that samples may have been opened itself.
        kinds.gains().keySet().stream()
                .filter(item -> sampling.contains(item.id()) && cut.contains(item.id()))
                .forEach(items::add);
        if (items.isEmpty()) {
            // Those that lead to no output are not in the graph.
            kinds.gains().keySet().stream()
                    .filter(item -> sampling.contains(item.id()))
                    .forEach(items::add);
        }
        return Optional.of(new SampledPart(
                List.copyOf(items),
                driven.stream().map(index -> graph.signals().get(index).name()).collect(Collectors.toSet())));
    }

    /** Returns some openings with this part cut as well. */
    OpenedLoops cutFrom(OpenedLoops loops) {
        return new OpenedLoops(
                loops.places(),
                Stream.concat(loops.cut().stream(), items.stream().map(Item::id))
                        .collect(Collectors.toSet()),
                loops.offLoop(),
                loops.idle());
    }

    private static FlowGraph opened(Document document, Set<String> cut, Detail detail) {
        FlowGraph closed = FlowGraph.of(document, Expansion.NAMES, detail);
        return closed.withEdges(closed.edges().stream()
                .filter(edge -> !cut.contains(idOf(edge)))
                .toList());
    }

    private static Set<Integer> driven(FlowGraph graph, Set<String> sampling) {
        return graph.reach(
                graph.edges().stream()
                        .filter(edge -> sampling.contains(idOf(edge)))
                        .map(Edge::to)
                        .toList(),
                true,
                edge -> true);
    }

    private static boolean isDriven(String place, FlowGraph wires, Set<String> sampling) {
        Set<Integer> driven = driven(wires, sampling);
        return driven.stream()
                .anyMatch(index -> wires.signals().get(index).name().equals(place)
                        || wires.outgoing(index).stream()
                                .anyMatch(edge -> idOf(edge).equals(place)));
    }

    private static String idOf(Edge edge) {
        return edge.link().item().id();
    }
}
