package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.loopwright.io.foreign.script.UniqueNames;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;

/** One page of the document while it is being built. Positions are still those of the foreign file. */
final class Page {
    /** An output port on a page. */
    record Signal(Page page, Port port) {}

    private static final int BESIDE = 60;
    private static final int ROW = 20;

    private final DiagramBuilder builder;
    private final Optional<Page> outer;
    private final List<Page> inner = new ArrayList<>();
    private final Subsystem symbol;
    private final UniqueNames names = new UniqueNames();
    private final Map<Signal, Port> arrived = new HashMap<>();
    private int inputs;
    private int outputs;

    /** The top page. */
    Page() {
        builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        outer = Optional.empty();
        symbol = new Subsystem("", "", builder.build());
    }

    /** The page of a subsystem that has been put on the outer page. */
    Page(Page outer, Subsystem symbol) {
        builder = new DiagramBuilder(Diagram.Kind.BLOCKS, outer.builder.ids());
        this.outer = Optional.of(outer);
        this.symbol = symbol;
        outer.inner.add(this);
    }

    DiagramBuilder builder() {
        return builder;
    }

    Optional<Page> outer() {
        return outer;
    }

    UniqueNames names() {
        return names;
    }

    <T extends Element> Port place(T element, Point centre) {
        return Port.of(builder.put(element.at(centre)).id());
    }

    /** Adds an input port to this subsystem. {@code outside} is given the port on the outer page. */
    Port addInput(String name, Point centre, Consumer<Port> outside) {
        outside.accept(new Port(symbol.id(), inputs++));
        return place(builder.input(names.take(name)), centre);
    }

    /** Adds an output port to this subsystem and returns it. {@code inside} is given the element that stands for it. */
    Signal addOutput(String name, Point centre, Consumer<Port> inside) {
        inside.accept(place(builder.output(names.take(name)), centre));
        return new Signal(outer.orElseThrow(), new Port(symbol.id(), outputs++));
    }

    /** An input of the whole diagram. Within a subsystem it is a port that leads out to one on the top page. */
    Port source(String name, Point centre) {
        if (outer.isEmpty()) {
            return place(builder.input(names.take(name)), centre);
        }
        Port before = outer.get().source(name, beside(-1, inputs));
        return addInput(name, centre, port -> outer.get().builder.wire(before, port));
    }

    /** An output of the whole diagram, led out of the subsystems in the same way. */
    Port sink(String name, Point centre) {
        if (outer.isEmpty()) {
            return place(builder.output(names.take(name)), centre);
        }
        outer.get().builder.wire(new Port(symbol.id(), outputs), outer.get().sink(name, beside(1, outputs)));
        outputs++;
        return place(builder.output(names.take(name)), centre);
    }

    /** The port on this page that carries a signal of any page; ports are added to the subsystems on the way. */
    Port fetch(Signal signal, String name, Point centre) {
        if (signal.page == this) {
            return signal.port;
        }
        if (!arrived.containsKey(signal)) {
            Port known = contains(signal.page)
                    ? fetch(signal.page.export(signal.port, name), name, centre)
                    : fetchFromOutside(signal, name, centre);
            arrived.put(signal, known);
        }
        return arrived.get(signal);
    }

    private Port fetchFromOutside(Signal signal, String name, Point centre) {
        Page page = outer.orElseThrow();
        Port before = page.fetch(signal, name, beside(-1, inputs));
        return addInput(name, centre, port -> page.builder.wire(before, port));
    }

    private Signal export(Port port, String name) {
        builder.wire(port, Port.of(builder.output(names.take(name)).id()));
        return new Signal(outer.orElseThrow(), new Port(symbol.id(), outputs++));
    }

    private boolean contains(Page page) {
        return page == this || page.outer.filter(this::contains).isPresent();
    }

    private Point beside(int side, int port) {
        return symbol.position().orElseThrow().translate(symbol.flipped() ? -side * BESIDE : side * BESIDE, ROW * port);
    }

    /** The finished page, with those inside it. */
    Diagram build() {
        inner.forEach(page -> builder.put(page.symbol.withDiagram(page.build())));
        return TakeOffs.completed(builder, names);
    }
}
