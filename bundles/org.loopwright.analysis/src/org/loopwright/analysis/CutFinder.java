package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.walks.Cycles;

/** Decides where the loop is broken, in a graph that has one edge for each wire. */
final class CutFinder {
    private final Document document;
    private final FlowGraph graph;
    private final List<Edge> onLoops;
    private final FeedbackFinder feedback;

    /** @param to the chosen output; empty for the first */
    CutFinder(Document document, FlowGraph wires, String to) {
        this.document = document;
        // A block with several ports has an edge for each pair of them, also where no signal passes.
        graph = wires.withEdges(wires.edges().stream()
                .filter(edge -> !(edge.link().item() instanceof Block block
                        && block.inputs() * block.outputs() > 1
                        && edge.gain().isZero()))
                .toList());
        onLoops =
                Cycles.components(graph.edges()).stream().flatMap(List::stream).toList();
        feedback = new FeedbackFinder(graph, onLoops, to);
    }

    /** @param chosen a signal's name or a wire's id; empty for the document's own choice, or else the default */
    Cut find(String chosen) {
        return chosenOrClear(chosen).orElseThrow(() -> choose("No feedback wire is clearly the outermost."));
    }

    /** Returns cuts that between them meet every loop, the chosen or the default one first. */
    List<Cut> all(String chosen) {
        List<Cut> cuts = new ArrayList<>(chosenOrClear(chosen).stream().toList());
        Set<Set<Edge>> known =
                new HashSet<>(cuts.stream().map(this::loopsLeftBy).toList());
        for (Edge closing : feedback.closingEdges()) {
            Cancellation.check();
            Cut cut = cutOf(List.of(closing));
            if (known.add(loopsLeftBy(cut))) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    /** Two cuts that leave the same loops are the same for margins. */
    private Set<Edge> loopsLeftBy(Cut cut) {
        return Cycles.components(cut.applyTo(graph).edges()).stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private Optional<Cut> chosenOrClear(String chosen) {
        if (onLoops.isEmpty()) {
            throw new NoLoopException();
        }
        if (!chosen.isEmpty()) {
            return Optional.of(named(chosen));
        }
        if (!document.loopBreak().isEmpty()
                && document.find(document.loopBreak()).isPresent()) {
            return Optional.of(connection(item -> item.id().equals(document.loopBreak()))
                    .orElseThrow(() -> choose("The wire chosen to break the loop lies on no loop.")));
        }
        return feedback.outermost()
                .map(this::cutOf)
                .or(() -> Cycles.loops(onLoops, 2).size() == 1 ? connection(item -> true) : Optional.empty());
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
                .map(edge -> cutOf(List.of(edge)));
    }

    /** Several edges, all out of one signal, go by that signal's name. */
    private Cut cutOf(List<Edge> edges) {
        WireNames names = new WireNames(document, graph);
        String first = names.placeOf(edges.get(0));
        return new Cut(
                edges.size() == 1 ? first : names.nameAt(edges.get(0).from()).orElse(first), edges);
    }

    private LoopChoiceException choose(String reason) {
        return new LoopChoiceException(reason, choices());
    }

    /** Returns a refusal that lists only the places that pass a test. */
    InputException choose(String reason, Predicate<Cut> usable) {
        List<String> choices =
                choices().stream().filter(choice -> usable.test(named(choice))).toList();
        return choices.isEmpty() ? new InputException(reason) : new LoopChoiceException(reason, choices);
    }

    /** Lists the named signals on loops, and by id the wires into sums that no name would reach. */
    private List<String> choices() {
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
        return List.copyOf(choices);
    }
}
