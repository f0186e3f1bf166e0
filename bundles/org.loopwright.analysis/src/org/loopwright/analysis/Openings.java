package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.analysis.block.OpenedLoops;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.walks.Cycles;

/**
 * Opens signals for one study. A wire is cut itself. An output or a node is cut off from everything that it drives, and
 * can still be observed. A signal that is the study's input is cut just ahead of the point where that is fed in.
 *
 * <p>A wire is no edge of the compact graph, so it gets a block, and that block's edge is what the graph leaves out.
 */
final class Openings {
    private final Document original;
    private final FlowGraph wires;
    private final List<String> places = new ArrayList<>();
    private final Set<String> connections = new HashSet<>();
    private final Set<String> cut = new HashSet<>();
    private Document document;
    private final OpenedLoops loops;

    /** @param signals names of signals, or ids of wires and branches */
    Openings(Document original, List<String> signals, String from, String to) {
        this.original = original;
        document = original;
        wires = FlowGraph.of(original, Expansion.NAMES, Detail.WIRES);
        signals.forEach(signal -> open(signal, Names.normalize(signal).equals(Names.normalize(from))));

        FlowGraph closed = FlowGraph.of(document, Expansion.NAMES);
        FlowGraph opened = closed.withEdges(closed.edges().stream()
                .filter(edge -> !cut.contains(idOf(edge)))
                .toList());
        Set<String> offLoop = onLoops(closed);
        offLoop.removeAll(onLoops(opened));
        int input = (from.isEmpty() ? opened.inputs().get(0) : opened.signal(from)).index();
        int output = (to.isEmpty() ? opened.outputs().get(0) : opened.signal(to)).index();
        Set<Integer> driven = opened.reach(List.of(input), true, edge -> true);
        Set<Integer> seen = opened.reach(List.of(output), false, edge -> true);
        Set<String> idle = new HashSet<>(offLoop);
        opened.edges().stream()
                .filter(edge -> driven.contains(edge.from()) && seen.contains(edge.to()))
                .forEach(edge -> idle.remove(idOf(edge)));
        loops = new OpenedLoops(List.copyOf(places), Set.copyOf(cut), Set.copyOf(offLoop), Set.copyOf(idle));
    }

    /** Returns the document with a block in each opened wire. */
    Document document() {
        return document;
    }

    OpenedLoops loops() {
        return loops;
    }

    private void open(String name, boolean isInput) {
        List<Edge> edges = edgesOf(item ->
                item instanceof Wire && Names.normalize(item.name().strip()).equals(Names.normalize(name)));
        boolean isSignal = wires.signals().stream()
                .anyMatch(signal -> signal.named() && signal.name().equals(name));
        if (edges.isEmpty() && !isSignal) {
            edges = edgesOf(item -> item.id().equals(name));
        }
        if (!edges.isEmpty()) {
            places.add(new WireNames(original, wires).placeOf(edges.get(0)));
        } else if (!isSignal
                && original.find(name).filter(Connection.class::isInstance).isPresent()) {
            throw new InputException("The opened wire leads to no output, so opening it changes nothing. Close it.");
        } else {
            int node = wires.signal(name).index();
            places.add(wires.signal(name).name());
            edges = isInput ? feeding(node) : driven(node).toList();
        }
        edges.forEach(edge -> cut((Connection) edge.link().item(), isInput));
    }

    private List<Edge> edgesOf(Predicate<Item> wanted) {
        return wires.edges().stream()
                .filter(edge -> edge.link().item() instanceof Connection item
                        && !item.id().isEmpty()
                        && wanted.test(item))
                .toList();
    }

    /** An output's name moves to wherever its signal arises, which is then the block in the first wire. */
    private List<Edge> feeding(int node) {
        List<Edge> branches = wires.incoming(node).stream()
                .filter(edge -> edge.link().item() instanceof Branch)
                .toList();
        return branches.isEmpty()
                ? wires.outgoing(FeedbackFinder.origin(wires, node)).stream()
                        .filter(edge -> edge.link().isWire())
                        .toList()
                : branches;
    }

    private Stream<Edge> driven(int node) {
        return wires.reach(List.of(FeedbackFinder.origin(wires, node)), true, this::handsOn).stream()
                .flatMap(copy -> wires.outgoing(copy).stream())
                .filter(edge -> !handsOn(edge) && edge.link().item() instanceof Connection);
    }

    private boolean handsOn(Edge edge) {
        return edge.link().item() instanceof Wire wire
                && (wire.id().isEmpty()
                        || original.find(wire.target().element())
                                .filter(end -> end instanceof TakeOff || end instanceof Output)
                                .isPresent());
    }

    private void cut(Connection connection, boolean isInput) {
        if (!connections.add(connection.id())) {
            return;
        }
        if (connection instanceof Wire wire) {
            String page = document.ownerOf(wire.id());
            DiagramBuilder builder = document.diagramOf(page).toBuilder(Ids.of(document));
            Block gap = builder.block("", "0");
            builder.put(builder.wire(Port.of(gap.id()), wire.target())
                    .withNegative(wire.negative())
                    .withName(isInput ? wire.name() : ""));
            builder.put(wire.withTarget(Port.of(gap.id())).withNegative(false).withName(isInput ? "" : wire.name()));
            document = document.withDiagramOf(page, builder.build());
            cut.add(gap.id());
        } else {
            cut.add(connection.id());
        }
    }

    private static Set<String> onLoops(FlowGraph graph) {
        return Cycles.components(graph.edges()).stream()
                .flatMap(List::stream)
                .filter(edge -> !edge.link().isWire())
                .map(Openings::idOf)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String idOf(Edge edge) {
        return edge.link().item().id();
    }
}
