package org.loopwright.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** One page: a block diagram or a signal-flow graph. Immutable, with look-ups by id in constant time. */
public final class Diagram {

    /** Which of the two notations a diagram uses. */
    public enum Kind {
        BLOCKS,
        GRAPH
    }

    private final Kind kind;
    private final List<Element> elements;
    private final List<Connection> connections;
    private final Map<String, Item> items;
    private final List<Item> ordered;

    /** Made at first use, as most snapshots are only passed on. Two threads may each make one. */
    private volatile @Nullable Adjacency adjacency;

    private record Adjacency(Map<String, List<Connection>> incoming, Map<String, List<Connection>> outgoing) {}

    /** @throws IllegalArgumentException if an id occurs twice or a connection ends at no element of this diagram */
    public Diagram(Kind kind, List<? extends Element> elements, List<? extends Connection> connections) {
        this.kind = kind;
        this.elements = List.copyOf(elements);
        this.connections = List.copyOf(connections);
        items = new HashMap<>(2 * (elements.size() + connections.size()));
        List<Item> all = new ArrayList<>(elements.size() + connections.size());
        all.addAll(this.elements);
        all.addAll(this.connections);
        ordered = Collections.unmodifiableList(all);
        this.elements.forEach(this::register);
        for (Connection connection : this.connections) {
            register(connection);
            requireElement(connection, connection.source());
            requireElement(connection, connection.target());
        }
    }

    private void register(Item item) {
        if (items.put(item.id(), item) != null) {
            throw new IllegalArgumentException("Duplicate id " + item.id());
        }
    }

    private void requireElement(Connection connection, Port end) {
        if (!(items.get(end.element()) instanceof Element)) {
            throw new IllegalArgumentException(connection.id() + " ends at the missing element " + end.element());
        }
    }

    private Adjacency adjacency() {
        Adjacency known = adjacency;
        if (known == null) {
            known = new Adjacency(connectionsBy(Connection::target), connectionsBy(Connection::source));
            adjacency = known;
        }
        return known;
    }

    private Map<String, List<Connection>> connectionsBy(Function<Connection, Port> end) {
        Map<String, List<Connection>> index = new HashMap<>(2 * elements.size());
        connections.forEach(each -> index.computeIfAbsent(end.apply(each).element(), id -> new ArrayList<>(2))
                .add(each));
        return index;
    }

    public Kind kind() {
        return kind;
    }

    public List<Element> elements() {
        return elements;
    }

    public <T extends Element> List<T> elements(Class<T> type) {
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<Connection> connections() {
        return connections;
    }

    public <T extends Connection> List<T> connections(Class<T> type) {
        return connections.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The elements, and then the connections. */
    public List<Item> items() {
        return ordered;
    }

    /** The item with this id on this page; subsystems are not searched. */
    public Optional<Item> find(String id) {
        return Optional.ofNullable(items.get(id));
    }

    /** The element with this id, which must exist. */
    public Element element(String id) {
        if (items.get(id) instanceof Element element) {
            return element;
        }
        throw new NoSuchElementException("No element " + id);
    }

    /** The connection with this id, which must exist. */
    public Connection connection(String id) {
        if (items.get(id) instanceof Connection connection) {
            return connection;
        }
        throw new NoSuchElementException("No connection " + id);
    }

    public List<Connection> incoming(String elementId) {
        return Collections.unmodifiableList(adjacency().incoming().getOrDefault(elementId, List.of()));
    }

    public List<Connection> outgoing(String elementId) {
        return Collections.unmodifiableList(adjacency().outgoing().getOrDefault(elementId, List.of()));
    }

    /** Whether every element of this page has a position. */
    public boolean isLaidOut() {
        return elements.stream().allMatch(element -> element.position().isPresent());
    }

    /** This page with no positions, routes or bends, to be laid out anew. Subsystems keep their insides. */
    public Diagram withoutLayout() {
        return new Diagram(
                kind,
                elements.stream()
                        .map(element -> element.withPosition(Optional.empty()))
                        .toList(),
                connections.stream()
                        .<Connection>map(each -> each instanceof Wire wire
                                ? wire.withRoute(List.of())
                                : ((Branch) each).withBend(OptionalInt.empty()))
                        .toList());
    }

    /** Replaces the item of the same id, or adds this one. Takes linear time: use a builder for many changes. */
    public Diagram with(Item item) {
        DiagramBuilder builder = toBuilder();
        builder.put(item);
        return builder.build();
    }

    /** A builder whose new ids avoid those in this diagram. For a page of a larger document pass that one's ids. */
    public DiagramBuilder toBuilder() {
        return toBuilder(Ids.of(new Document(this)));
    }

    public DiagramBuilder toBuilder(Ids ids) {
        DiagramBuilder builder = new DiagramBuilder(kind, ids);
        elements.forEach(builder::put);
        connections.forEach(builder::put);
        return builder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagram that
                && kind == that.kind
                && elements.equals(that.elements)
                && connections.equals(that.connections);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, elements, connections);
    }

    @Override
    public String toString() {
        return "Diagram[" + kind + ", " + elements + ", " + connections + "]";
    }
}
