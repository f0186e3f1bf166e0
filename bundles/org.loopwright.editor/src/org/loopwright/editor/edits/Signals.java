package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Finds the name of the signal that an item carries, and gives it one where it has none. */
public final class Signals {
    private Signals() {}

    /** The item that bears a signal's name. */
    public static Optional<Item> carrier(Diagram diagram, String signal) {
        return Stream.<Item>concat(diagram.elements().stream(), diagram.connections(Wire.class).stream())
                .filter(item -> namesSignal(item) && item.name().equals(signal))
                .findFirst();
    }

    /** What a signal is called after an edit that may have renamed it; empty if it is gone. */
    public static String renamed(String signal, Diagram before, Diagram after) {
        if (signal.isEmpty() || carrier(after, signal).isPresent()) {
            return signal;
        }
        // A name that the top page never bore, such as one that an analysis made up, is not ours to change.
        return carrier(before, signal)
                .map(item ->
                        after.find(item.id()).flatMap(now -> nameAt(after, now)).orElse(""))
                .orElse(signal);
    }

    private static boolean namesSignal(Item item) {
        return !item.name().isEmpty()
                && !(item instanceof Block || item instanceof Subsystem || item instanceof Branch);
    }

    /**
     * All the items that carry the same signal as this one, itself first: wires joined by take-off points, and the
     * terminals and the junction at their ends. A block stands for its output.
     */
    public static List<Item> net(Diagram diagram, Item start) {
        if (diagram.kind() == Diagram.Kind.GRAPH) {
            return start instanceof Node ? List.of(start) : List.of();
        }
        List<Item> net = new ArrayList<>();
        if (start instanceof Block || start instanceof Subsystem) {
            diagram.outgoing(start.id()).stream().limit(1).forEach(net::add);
        } else if (!(start instanceof Note)) {
            net.add(start);
        }
        for (int i = 0; i < net.size(); i++) {
            neighbours(diagram, net.get(i)).filter(item -> !net.contains(item)).forEachOrdered(net::add);
        }
        return net;
    }

    private static Stream<? extends Item> neighbours(Diagram diagram, Item item) {
        if (item instanceof Wire wire) {
            Element source = diagram.element(wire.source().element());
            Element target = diagram.element(wire.target().element());
            return Stream.concat(
                    Stream.of(source).filter(e -> !(e instanceof Block || e instanceof Subsystem)),
                    Stream.of(target).filter(e -> e instanceof TakeOff || e instanceof Output));
        }
        Stream<Connection> in = item instanceof Junction ? Stream.empty() : diagram.incoming(item.id()).stream();
        return Stream.concat(in, diagram.outgoing(item.id()).stream());
    }

    /** Whether an item carries a signal at all. */
    public static boolean isSignal(Diagram diagram, Item item) {
        return !net(diagram, item).isEmpty();
    }

    /** The name of the input whose signal an item carries, if it does. */
    public static Optional<String> inputAt(Diagram diagram, Item item) {
        return net(diagram, item).stream()
                .filter(member -> member instanceof Input
                        || member instanceof Node node
                                && (node.role() == Node.Role.INPUT
                                        || diagram.incoming(node.id()).isEmpty()))
                .map(Item::name)
                .findFirst();
    }

    public static Optional<String> nameAt(Diagram diagram, Item item) {
        return net(diagram, item).stream()
                .filter(Signals::namesSignal)
                .map(Item::name)
                .findFirst();
    }

    /** Gives a free name to the signal that an item carries. */
    public static Edit name(DrawnPage sheet, Item item) {
        PageDraft draft = new PageDraft(sheet);
        List<Item> net = net(sheet.diagram(), item);
        Item bearer = net.stream().filter(Wire.class::isInstance).findFirst().orElse(net.get(0));
        draft.put(bearer.withName(draft.names().fresh("X1")));
        return draft.finish("Name Signal", List.of());
    }
}
