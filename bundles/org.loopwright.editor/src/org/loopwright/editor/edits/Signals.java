package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.AnalysisPoints.Place;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Finds the signal that an item carries, and keeps track of chosen signals through edits. */
public final class Signals {
    private Signals() {}

    /** The item that bears a signal's name. */
    public static Optional<Item> carrier(Diagram diagram, String signal) {
        return Stream.<Item>concat(diagram.elements().stream(), diagram.connections(Wire.class).stream())
                .filter(item -> namesSignal(item) && item.name().equals(signal))
                .findFirst();
    }

    /** The same points after an edit, which may have renamed signals, or joined or deleted wires. */
    public static AnalysisPoints followed(AnalysisPoints points, Document before, Document after) {
        UnaryOperator<Place> follow = place -> new Place(
                renamed(place.signal(), before.diagram(), after.diagram()),
                successor(place.connection(), before, after));
        Place from = follow.apply(points.from());
        boolean noInput = carrier(after.diagram(), from.signal())
                .filter(item -> item instanceof Node node && node.role() != Node.Role.INPUT)
                .isPresent();
        return new AnalysisPoints(
                noInput ? Place.DEFAULT : from,
                follow.apply(points.to()),
                points.opened().stream()
                        .map(id -> successor(id, before, after))
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .toList());
    }

    /** The connection itself, or the one that took its place as a wire healed; empty if there is none. */
    private static String successor(String id, Document before, Document after) {
        if (id.isEmpty() || after.find(id).filter(Connection.class::isInstance).isPresent()) {
            return id;
        }
        Diagram page = before.diagramOf(before.ownerOf(id));
        return page.find(id).map(Connection.class::cast).stream()
                .flatMap(gone -> page.incoming(gone.source().element()).stream()
                        .flatMap(earlier -> after.find(earlier.id()).stream())
                        .filter(now -> now instanceof Wire wire && wire.target().equals(gone.target())))
                .map(Item::id)
                .findFirst()
                .orElse("");
    }

    /** What a signal is called after an edit that may have renamed it; empty if it is gone. */
    private static String renamed(String signal, Diagram before, Diagram after) {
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

    /** A wire and those that hand its signal on to it through take-off points, against the flow. */
    static List<Connection> upstream(Diagram diagram, Connection wire) {
        List<Connection> wires = new ArrayList<>(List.of(wire));
        for (int i = 0; i < wires.size(); i++) {
            String source = wires.get(i).source().element();
            if (diagram.element(source) instanceof TakeOff) {
                diagram.incoming(source).stream()
                        .limit(1)
                        .filter(next -> !wires.contains(next))
                        .forEach(wires::add);
            }
        }
        return wires;
    }

    /** The port at which the signal of a wire arises. */
    static Port origin(Diagram diagram, Connection wire) {
        List<Connection> wires = upstream(diagram, wire);
        return wires.get(wires.size() - 1).source();
    }

    /** Whether an item carries a signal at all. */
    public static boolean isSignal(Diagram diagram, Item item) {
        return item instanceof Branch || !net(diagram, item).isEmpty();
    }

    /** The place at which analyses would feed a signal in at this item: a connection, or an input. */
    public static Optional<Place> placeToFeed(DrawnPage sheet, Item item) {
        if (item instanceof Connection) {
            return Optional.of(Place.on(item.id()));
        }
        boolean input = item instanceof Input || item instanceof Node node && node.role() == Node.Role.INPUT;
        return input && sheet.page().isEmpty() ? Optional.of(Place.named(item.name())) : Optional.empty();
    }

    /** The place at which analyses would read the signal that this item carries or gives. */
    public static Optional<Place> placeToObserve(DrawnPage sheet, Item item) {
        if (item instanceof Connection) {
            return Optional.of(Place.on(item.id()));
        }
        if ((item instanceof Output || item instanceof Node) && sheet.page().isEmpty() && namesSignal(item)) {
            return Optional.of(Place.named(item.name()));
        }
        return net(sheet.diagram(), item).stream()
                .filter(member -> member instanceof Wire && !(item instanceof Input))
                .map(wire -> Place.on(wire.id()))
                .findFirst();
    }

    public static Optional<String> nameAt(Diagram diagram, Item item) {
        return net(diagram, item).stream()
                .filter(Signals::namesSignal)
                .map(Item::name)
                .findFirst();
    }
}
