package org.loopwright.reduction.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Port;

/** Cuts a diagram down to what lies on a way from one input to one output. The other inputs are taken as zero. */
final class Isolation {

    private final WorkingPage page;
    private final Element input;
    private final Element output;

    Isolation(WorkingPage page, String input, String output) {
        this.page = page;
        this.input = ReducibleCopy.find(page.elements(), input).orElseThrow();
        this.output = ReducibleCopy.find(page.elements(), output).orElseThrow();
    }

    /** Empty if there is nothing to cut. */
    Optional<Move> move() {
        Set<String> kept = reached(input, page::outgoing, page::targetOf);
        kept.retainAll(reached(output, page::incoming, page::sourceOf));
        if (kept.isEmpty()) {
            return Optional.of(replaceAll(
                    Rule.ISOLATE, "No path leads from " + input.name() + " to " + output.name() + ".", Gain.ZERO));
        }
        List<Element> others = page.elements().stream()
                .filter(element -> element != input && element != output)
                .toList();
        List<String> idle = others.stream()
                .map(Element::id)
                .filter(id -> !kept.contains(id))
                .toList();
        List<Element> terminals = others.stream()
                .filter(element -> ReducibleCopy.isInput(element) || ReducibleCopy.isOutput(element))
                .toList();
        if (idle.isEmpty() && terminals.isEmpty()) {
            return Optional.empty();
        }
        List<String> zeroed = terminals.stream()
                .filter(ReducibleCopy::isInput)
                .map(Element::name)
                .toList();
        String description = (zeroed.isEmpty() ? "Leave" : "Set " + StepPhrases.list(zeroed) + " to zero, and leave")
                + " out what is not on a way from " + input.name() + " to " + output.name() + ".";
        return Optional.of(new Move(Rule.ISOLATE, idle, () -> description, Gain.ONE, edited -> {
            terminals.stream()
                    .filter(Node.class::isInstance)
                    .forEach(node -> edited.put(((Node) node).withRole(Node.Role.MIXED)));
            idle.forEach(edited::remove);
            others.forEach(element -> new Rewirings(edited).settle(element.id()));
        }));
    }

    /** Replaces all between the input and the output by one gain. */
    Move replaceAll(Rule rule, String description, Gain gain) {
        List<String> replaced = Stream.<Item>concat(page.connections().stream(), page.elements().stream())
                .filter(item -> item != input && item != output)
                .map(Item::id)
                .toList();
        return new Move(rule, replaced, () -> description, Gain.ONE, edited -> {
            replaced.forEach(edited::remove);
            edited.labels().clear();
            if (input instanceof Node) {
                GraphMoves.addBranch(edited, Port.of(input.id()), Port.of(output.id()), gain);
            } else {
                Rewirings edits = new Rewirings(edited);
                edits.connect(Port.of(input.id()), output.id(), false);
                edits.insertAfter(input.id(), edits.newBlock(gain));
            }
        });
    }

    private static Set<String> reached(
            Element start, Function<String, List<Connection>> links, Function<Connection, Element> farEnd) {
        Set<String> reached = new HashSet<>();
        Deque<Element> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            String id = pending.pop().id();
            if (reached.add(id)) {
                links.apply(id).forEach(link -> pending.push(farEnd.apply(link)));
            }
        }
        return reached;
    }
}
