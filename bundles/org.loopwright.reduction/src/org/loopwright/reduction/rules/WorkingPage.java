package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/** One page while a rule edits it: its items, the gains that have changed, and where the named signals now arise. */
final class WorkingPage {

    /** The name of a signal, and the wire that showed it. */
    record Label(String name, String wire) {}

    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, Connection> connections = new LinkedHashMap<>();
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, List<Connection>> incoming = new HashMap<>();
    private final Map<String, List<Connection>> outgoing = new HashMap<>();
    private final Map<String, Gain> newGains = new LinkedHashMap<>();
    private final Map<String, Gain> oldGains;
    private final Map<Port, List<Label>> labels = new LinkedHashMap<>();
    private final Function<Item, Gain> reader;
    private final Ids ids;

    WorkingPage(Diagram diagram, Ids ids, Function<Item, Gain> reader) {
        this.ids = ids;
        this.reader = reader;
        oldGains = new HashMap<>();
        diagram.elements().forEach(this::put);
        diagram.connections().forEach(this::put);
        for (Wire wire : diagram.connections(Wire.class)) {
            if (!wire.name().isBlank()) {
                labels.computeIfAbsent(SignalPaths.origin(this, wire), port -> new ArrayList<>())
                        .add(new Label(wire.name(), wire.id()));
            }
        }
    }

    /** A copy for trying things out. It shares its source of ids, and forgets the signals' names. */
    WorkingPage(WorkingPage original) {
        ids = original.ids;
        reader = original.reader;
        oldGains = original.oldGains;
        elements.putAll(original.elements);
        connections.putAll(original.connections);
        ranks.putAll(original.ranks);
        incoming.putAll(original.incoming);
        outgoing.putAll(original.outgoing);
        newGains.putAll(original.newGains);
    }

    Collection<Element> elements() {
        return elements.values();
    }

    <T extends Element> List<T> elements(Class<T> type) {
        return elements.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Collection<Connection> connections() {
        return connections.values();
    }

    boolean has(String id) {
        return elements.containsKey(id) || connections.containsKey(id);
    }

    Item item(String id) {
        return elements.containsKey(id) ? elements.get(id) : connections.get(id);
    }

    Wire wire(String id) {
        return (Wire) connections.get(id);
    }

    Element sourceOf(Connection connection) {
        return elements.get(connection.source().element());
    }

    Element targetOf(Connection connection) {
        return elements.get(connection.target().element());
    }

    /** In the order of the file. The list does not change when the page does. */
    List<Connection> incoming(String element) {
        return incoming.getOrDefault(element, List.of());
    }

    List<Connection> outgoing(String element) {
        return outgoing.getOrDefault(element, List.of());
    }

    String newId(Class<? extends Item> type) {
        return ids.next(type);
    }

    <T extends Item> T put(T item) {
        if (item instanceof Element element) {
            elements.put(element.id(), element);
        } else if (item instanceof Connection connection) {
            unlink(connection.id());
            ranks.putIfAbsent(connection.id(), ranks.size());
            connections.put(connection.id(), connection);
            link(incoming, connection.target(), connection);
            link(outgoing, connection.source(), connection);
        }
        return item;
    }

    /** Removes a connection, or an element with its connections. */
    void remove(String id) {
        unlink(id);
        connections.remove(id);
        incoming(id).forEach(connection -> remove(connection.id()));
        outgoing(id).forEach(connection -> remove(connection.id()));
        elements.remove(id);
        newGains.remove(id);
    }

    private void link(Map<String, List<Connection>> index, Port end, Connection connection) {
        List<Connection> list = new ArrayList<>(index.getOrDefault(end.element(), List.of()));
        list.add(connection);
        list.sort(Comparator.comparingInt(each -> ranks.get(each.id())));
        index.put(end.element(), list);
    }

    private void unlink(String id) {
        if (connections.containsKey(id)) {
            Connection old = connections.get(id);
            incoming.put(
                    old.target().element(),
                    incoming(old.target().element()).stream()
                            .filter(c -> c != old)
                            .toList());
            outgoing.put(
                    old.source().element(),
                    outgoing(old.source().element()).stream()
                            .filter(c -> c != old)
                            .toList());
        }
    }

    Gain gain(String id) {
        return newGains.containsKey(id)
                ? newGains.get(id)
                : oldGains.computeIfAbsent(id, key -> reader.apply(item(id)));
    }

    void setGain(String id, Gain gain) {
        newGains.put(id, gain);
    }

    Map<String, Gain> newGains() {
        return newGains;
    }

    Map<Port, List<Label>> labels() {
        return labels;
    }

    /** The signal at an element's output changes, so its names must go. */
    void forgetSignal(String element) {
        labels.remove(Port.of(element));
    }

    /** The signal that was at an element's output now arises elsewhere. */
    void moveSignal(String element, Port origin) {
        List<Label> moved = labels.getOrDefault(Port.of(element), List.of());
        forgetSignal(element);
        if (!moved.isEmpty()) {
            labels.computeIfAbsent(origin, port -> new ArrayList<>()).addAll(moved);
        }
    }
}
