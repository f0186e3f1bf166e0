package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Network;
import org.loopwright.reduction.graph.Signal;

/**
 * A copy of a document that the rules can take all the way: flat, with one gain in each block, and with the chosen signals
 * as true inputs and output.
 *
 * @param redrawing the step that leads there, if the reader would notice a difference
 */
record ReducibleCopy(Document document, List<String> inputs, String output, Optional<Step> redrawing) {

    static ReducibleCopy of(Document original, List<String> inputs, String output) {
        Diagram diagram = original.diagram();
        boolean blocks = diagram.kind() == Diagram.Kind.BLOCKS;
        Set<String> nested = diagram.elements().stream()
                .filter(element -> element instanceof Subsystem
                        || element instanceof Block && (element.inputs() != 1 || element.outputs() != 1))
                .map(Element::id)
                .collect(Collectors.toSet());
        boolean ready = inputs.stream()
                        .allMatch(name -> find(diagram, name)
                                .filter(element -> isSource(diagram, element))
                                .isPresent())
                && find(diagram, output).filter(ReducibleCopy::isOutput).isPresent();
        if (nested.isEmpty() && ready) {
            Document clean = cleaned(original);
            Set<String> idle = diagram.elements(TakeOff.class).stream()
                    .map(TakeOff::id)
                    .filter(id -> clean.diagram().find(id).isEmpty())
                    .collect(Collectors.toSet());
            Step step = new Step(
                    Rule.REDRAW,
                    "A take-off point with one way out is only a wire.",
                    original,
                    clean,
                    idle,
                    Set.of(),
                    List.of());
            return new ReducibleCopy(clean, inputs, output, idle.isEmpty() ? Optional.empty() : Optional.of(step));
        }
        List<String> names = inputs.stream()
                .map(name -> name.equals(output) ? name + "_in" : name)
                .toList();
        Document graph = withTerminals(original, inputs, names, output);
        Document after = new GainWriter(original, Scope.of(original), new HashSet<>())
                .keepDefinitions(cleaned(blocks ? Conversions.toBlocks(graph) : graph));
        String description =
                (nested.isEmpty() ? "" : "Open the subsystems, and give each channel of a block its own block. ")
                        + (ready
                                ? ""
                                : "Feed in " + StepPhrases.list(names) + " from outside, and take " + output
                                        + " as the output.");
        return new ReducibleCopy(
                after,
                names,
                output,
                Optional.of(new Step(Rule.REDRAW, description.strip(), original, after, nested, Set.of(), List.of())));
    }

    private static Document withTerminals(Document original, List<String> inputs, List<String> names, String output) {
        Document document = Conversions.toGraph(original);
        Diagram graph = document.diagram();
        DiagramBuilder builder = graph.toBuilder();
        Node end = (Node) find(graph, output).orElseThrow();
        Set<String> madeUp = Network.of(original, Detail.COMPACT).signals().stream()
                .filter(signal -> !signal.named())
                .map(Signal::name)
                .collect(Collectors.toSet());
        for (Node node : graph.elements(Node.class)) {
            boolean repeated =
                    !node.name().isBlank() && find(graph, node.name().strip()).orElseThrow() != node;
            if (madeUp.contains(node.name()) && !inputs.contains(node.name()) || repeated) {
                builder.put(node.withName("").withRole(Node.Role.MIXED));
            }
        }
        List<Node> sources = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Node node = (Node) find(graph, inputs.get(i)).orElseThrow();
            boolean fed = isSource(graph, node) && node != end;
            sources.add(fed ? node : builder.node(names.get(i), Node.Role.INPUT));
            if (!fed) {
                builder.branch(sources.get(i), builder.put(node.withName("").withRole(Node.Role.MIXED)), "1");
            }
        }
        if (graph.incoming(end.id()).isEmpty() && !inputs.contains(output)) {
            builder.branch(sources.get(0), end, "0");
        }
        builder.put(end.withRole(Node.Role.OUTPUT));
        return document.withDiagram(builder.build());
    }

    /** Notes speak of the first drawing only, and a take-off point with one way out is just a wire. */
    private static Document cleaned(Document document) {
        PageRewriter rewriter = new PageRewriter(document, "");
        return rewriter.make(new Move(Rule.REDRAW, List.of(), () -> "", Gain.ONE, page -> {
                    page.elements(Note.class).forEach(note -> page.remove(note.id()));
                    page.elements(TakeOff.class).forEach(takeOff -> new Rewirings(page).settle(takeOff.id()));
                }))
                .after();
    }

    /** The input, output or node of this name. */
    static Optional<Element> find(Collection<Element> elements, String name) {
        return elements.stream()
                .filter(element -> (element instanceof Node || element instanceof Input || element instanceof Output)
                        && element.name().strip().equals(name))
                .min(Comparator.comparing(element -> element instanceof Node node && node.role() == Node.Role.MIXED));
    }

    private static Optional<Element> find(Diagram diagram, String name) {
        return find(diagram.elements(), name);
    }

    static boolean isInput(Element element) {
        return element instanceof Input || element instanceof Node node && node.role() == Node.Role.INPUT;
    }

    static boolean isOutput(Element element) {
        return element instanceof Output || element instanceof Node node && node.role() == Node.Role.OUTPUT;
    }

    private static boolean isSource(Diagram diagram, Element element) {
        return isInput(element) && diagram.incoming(element.id()).isEmpty();
    }
}
