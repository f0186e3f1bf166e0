package org.loopwright.analysis;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.loopwright.algebra.Names;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.walks.Cycles;

/** Decides where the loop is broken, in a graph that has one edge for each wire. */
final class CutFinder {
    private final Document document;
    private final FlowGraph graph;
    private final List<Edge> onLoops;

    CutFinder(Document document, FlowGraph wires) {
        this.document = document;
        // A block with several ports has an edge for each pair of them, also where no signal passes.
        graph = wires.withEdges(wires.edges().stream()
                .filter(edge -> !(edge.link().item() instanceof Block block
                        && block.inputs() * block.outputs() > 1
                        && edge.gain().isZero()))
                .toList());
        onLoops =
                Cycles.components(graph.edges()).stream().flatMap(List::stream).toList();
    }

    /** @param chosen a signal's name or a wire's id; empty for the document's own choice, or else the default */
    Cut find(String chosen) {
        if (onLoops.isEmpty()) {
            throw new NoLoopException();
        }
        if (!chosen.isEmpty()) {
            return named(chosen);
        }
        if (!document.loopBreak().isEmpty()
                && document.find(document.loopBreak()).isPresent()) {
            return connection(item -> item.id().equals(document.loopBreak()))
                    .orElseThrow(() -> choose("The wire chosen to break the loop lies on no loop."));
        }
        return new FeedbackFinder(graph, onLoops)
                .outermost()
                .map(this::cutOf)
                .or(() -> Cycles.loops(onLoops, 2).size() == 1 ? connection(item -> true) : Optional.empty())
                .orElseThrow(() -> choose("No feedback wire is clearly the outermost."));
    }

    private Cut named(String name) {
        Optional<Cut> wire = connection(item ->
                item instanceof Wire && Names.normalize(item.name().strip()).equals(Names.normalize(name)));
        if (wire.isPresent()) {
            return wire.get();
        }
        Optional<Cut> byId = connection(item -> item.id().equals(name));
        if (byId.isPresent()
                && graph.signals().stream()
                        .noneMatch(signal -> signal.named() && signal.name().equals(name))) {
            return byId.get();
        }
        Signal signal = graph.signal(name);
        int origin = FeedbackFinder.origin(graph, signal.index());
        List<Edge> edges =
                onLoops.stream().filter(edge -> edge.from() == origin).toList();
        if (edges.isEmpty()) {
            throw choose(signal.name() + " lies on no loop.");
        }
        return new Cut(signal.name(), edges);
    }

    private Optional<Cut> connection(Predicate<Item> wanted) {
        return onLoops.stream()
                .filter(edge -> edge.link().item() instanceof Connection item
                        && !item.id().isEmpty()
                        && wanted.test(item))
                .findFirst()
                .map(this::cutOf);
    }

    private Cut cutOf(Edge edge) {
        Item item = edge.link().item();
        if (item instanceof Wire && !item.name().isBlank()) {
            return new Cut(item.name().strip(), List.of(edge));
        }
        Connection connection = (Connection) item;
        String source = nameAt(edge.from()).orElseGet(() -> describe(connection.source()));
        String target = nameAt(edge.to())
                .map(name -> (item instanceof Wire && isJunction(connection.target()) ? "the sum " : "") + name)
                .filter(name -> !name.equals(source) || item instanceof Branch)
                .or(() -> sumWithOthers(edge))
                .orElseGet(() -> describe(connection.target()));
        return new Cut(
                (item instanceof Wire ? "the wire from " : "the branch from ") + source + " to " + target,
                List.of(edge));
    }

    /** A drawing does not show the id of a junction, so one with no name goes by a signal that it adds. */
    private Optional<String> sumWithOthers(Edge edge) {
        return graph.incoming(edge.to()).stream()
                .filter(other -> other != edge && other.link().isWire())
                .flatMap(other -> nameAt(other.from()).stream())
                .findFirst()
                .map(name -> "its sum with " + name);
    }

    private boolean isJunction(Port port) {
        return document.find(port.element()).orElseThrow() instanceof Junction;
    }

    private String describe(Port port) {
        Diagram page = document.diagramOf(document.ownerOf(port.element()));
        return Descriptions.of(page.element(port.element()), page);
    }

    private Optional<String> nameAt(int node) {
        int origin = FeedbackFinder.origin(graph, node);
        return graph.signals().stream()
                .filter(signal -> signal.named() && FeedbackFinder.origin(graph, signal.index()) == origin)
                .map(Signal::name)
                .findFirst();
    }

    /** Lists the named signals on loops, and by id the wires into sums that no name would reach. */
    private LoopChoiceException choose(String reason) {
        Set<Integer> looping = onLoops.stream().map(Edge::from).collect(Collectors.toSet());
        Set<String> choices = new LinkedHashSet<>();
        Set<Integer> namedOrigins = new HashSet<>();
        for (Signal signal : graph.signals()) {
            if (signal.named() && looping.contains(FeedbackFinder.origin(graph, signal.index()))) {
                choices.add(signal.name());
                namedOrigins.add(FeedbackFinder.origin(graph, signal.index()));
            }
        }
        List<Edge> unnamed = onLoops.stream()
                .filter(edge -> !namedOrigins.contains(edge.from()) && !namedOrigins.contains(edge.to()))
                .toList();
        for (List<Edge> component : Cycles.components(unnamed)) {
            component.stream()
                    .filter(edge -> edge.link().item() instanceof Connection
                            && graph.incoming(edge.to()).size() > 1)
                    .forEach(edge -> choices.add(edge.link().item().id()));
        }
        if (choices.isEmpty()) {
            connection(item -> true).ifPresent(cut -> choices.addAll(cut.ids()));
        }
        return new LoopChoiceException(reason, List.copyOf(choices));
    }
}
