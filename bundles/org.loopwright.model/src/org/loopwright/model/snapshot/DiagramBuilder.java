package org.loopwright.model.snapshot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Builds or edits one diagram, handing out ids. To change an item, {@link #put} a changed copy:
 *
 * <pre>
 * DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
 * Block plant = builder.block("G", "10/(s+2)");
 * builder.put(builder.wire(builder.input("R"), plant).withName("U"));
 * builder.wire(plant, builder.output("Y"));
 * Document document = new Document(builder.build());
 * </pre>
 */
public final class DiagramBuilder {

    private final Diagram.Kind kind;
    private final Ids ids;
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, Connection> connections = new LinkedHashMap<>();

    public DiagramBuilder(Diagram.Kind kind) {
        this(kind, new Ids());
    }

    /** The builders of a diagram and of its subsystems must share their ids. */
    public DiagramBuilder(Diagram.Kind kind, Ids ids) {
        this.kind = kind;
        this.ids = ids;
    }

    public Ids ids() {
        return ids;
    }

    /** Adds an item, or replaces the one of the same id in its place. */
    public <T extends Item> T put(T item) {
        ids.reserve(item.id());
        if (item instanceof Element element) {
            elements.put(element.id(), element);
        } else if (item instanceof Connection connection) {
            connections.put(connection.id(), connection);
        }
        return item;
    }

    /** Removes a connection, or an element with its connections. */
    public DiagramBuilder remove(String id) {
        connections.remove(id);
        if (elements.keySet().remove(id)) {
            connections
                    .values()
                    .removeIf(c -> c.source().element().equals(id)
                            || c.target().element().equals(id));
        }
        return this;
    }

    public Input input(String name) {
        return put(new Input(ids.next(Input.class), name));
    }

    public Output output(String name) {
        return put(new Output(ids.next(Output.class), name));
    }

    public Block block(String name, String expression) {
        return put(new Block(ids.next(Block.class), name, expression));
    }

    public Junction junction() {
        return put(new Junction(ids.next(Junction.class)));
    }

    public TakeOff takeOff() {
        return put(new TakeOff(ids.next(TakeOff.class)));
    }

    public Subsystem subsystem(String name, Diagram inner) {
        return put(new Subsystem(ids.next(Subsystem.class), name, inner));
    }

    public Note note(String text) {
        return put(new Note(ids.next(Note.class), text));
    }

    public Node node(String name, Node.Role role) {
        return put(new Node(ids.next(Node.class), name, role));
    }

    public Wire wire(Port source, Port target) {
        return put(new Wire(ids.next(Wire.class), source, target));
    }

    public Wire wire(Element source, Element target) {
        return wire(Port.of(source.id()), Port.of(target.id()));
    }

    /** A wire that a summing junction subtracts. */
    public Wire negativeWire(Element source, Junction target) {
        return put(wire(source, target).withNegative(true));
    }

    public Branch branch(Node source, Node target, String expression) {
        return put(new Branch(ids.next(Branch.class), source.id(), target.id(), expression));
    }

    /** Gives a subsystem a new inner diagram; its wires follow their inner inputs and outputs, or go with them. */
    DiagramBuilder refill(String subsystemId, Diagram inner) {
        Subsystem old = (Subsystem) Objects.requireNonNull(elements.get(subsystemId));
        put(old.withDiagram(inner));
        for (Connection connection : List.copyOf(connections.values())) {
            Port source = follow(connection.source(), old, inner, Output.class);
            Port target = follow(connection.target(), old, inner, Input.class);
            if (source.index() < 0 || target.index() < 0) {
                remove(connection.id());
            } else {
                put(connection.withSource(source).withTarget(target));
            }
        }
        return this;
    }

    private static Port follow(Port port, Subsystem old, Diagram inner, Class<? extends Element> terminal) {
        if (!port.element().equals(old.id())) {
            return port;
        }
        List<String> before =
                old.diagram().elements(terminal).stream().map(Element::id).toList();
        List<String> after = inner.elements(terminal).stream().map(Element::id).toList();
        return new Port(old.id(), port.index() < before.size() ? after.indexOf(before.get(port.index())) : -1);
    }

    public Diagram build() {
        return new Diagram(kind, List.copyOf(elements.values()), List.copyOf(connections.values()));
    }
}
