package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.io.foreign.script.UniqueNames;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.scene.Symbols;

/** Gives a page a take-off point wherever a signal branches and nowhere else, and each signal name to one signal. */
final class TakeOffs {
    private static final int STUB = 35;
    private static final int STAGGER = 8;

    private TakeOffs() {}

    /** {@code names} holds the names of the page's inputs and outputs. */
    static Diagram completed(DiagramBuilder builder, UniqueNames names) {
        Diagram drawn = builder.build();
        Set<String> idle = drawn.elements(TakeOff.class).stream()
                .map(TakeOff::id)
                .filter(id -> drawn.outgoing(id).size() == 1)
                .collect(Collectors.toSet());
        DiagramBuilder page = new DiagramBuilder(Diagram.Kind.BLOCKS, builder.ids());
        drawn.elements().stream()
                .filter(element -> !idle.contains(element.id()))
                .forEach(page::put);
        Map<Port, List<Wire>> bySource = new LinkedHashMap<>();
        for (Wire wire : drawn.connections(Wire.class)) {
            if (!idle.contains(wire.source().element())) {
                bySource.computeIfAbsent(wire.source(), key -> new ArrayList<>())
                        .add(extended(wire, drawn, idle));
            }
        }
        bySource.forEach((source, wires) -> branch(page, drawn.element(source.element()), wires));
        return named(page, names);
    }

    private static Wire extended(Wire first, Diagram drawn, Set<String> idle) {
        Wire wire = first;
        while (idle.contains(wire.target().element())) {
            Wire next = (Wire) drawn.outgoing(wire.target().element()).get(0);
            wire = wire.withTarget(next.target())
                    .withNegative(next.negative())
                    .withName(wire.name().isEmpty() ? next.name() : wire.name())
                    .withRoute(List.of());
        }
        return wire;
    }

    private static void branch(DiagramBuilder page, Element source, List<Wire> wires) {
        if (wires.size() == 1 || source instanceof TakeOff) {
            wires.forEach(page::put);
            return;
        }
        Port port = wires.get(0).source();
        boolean flipped = source instanceof Block block && block.flipped()
                || source instanceof Subsystem subsystem && subsystem.flipped();
        TakeOff point = page.put(page.takeOff()
                .withPosition(source.position()
                        .map(centre -> centre.translate(
                                (flipped ? -1 : 1) * (STUB + STAGGER * port.index()),
                                Symbols.pinOffset(port.index(), source.outputs())))));
        page.put(page.wire(port, Port.of(point.id())).withName(wires.get(0).name()));
        wires.forEach(wire ->
                page.put(wire.withSource(Port.of(point.id())).withName("").withRoute(List.of())));
    }

    /** A name is dropped where its signal already bears it, and numbered where another signal does. */
    private static Diagram named(DiagramBuilder page, UniqueNames names) {
        Diagram drawn = page.build();
        Map<String, Port> signals = new HashMap<>();
        drawn.elements(Input.class).forEach(input -> signals.put(input.name(), Port.of(input.id())));
        drawn.elements(Output.class)
                .forEach(output ->
                        drawn.incoming(output.id()).forEach(wire -> signals.put(output.name(), origin(drawn, wire))));
        for (Wire wire : drawn.connections(Wire.class)) {
            if (!wire.name().isEmpty()) {
                Port signal = origin(drawn, wire);
                page.put(wire.withName(signal.equals(signals.put(wire.name(), signal)) ? "" : names.take(wire.name())));
            }
        }
        return page.build();
    }

    private static Port origin(Diagram drawn, Connection wire) {
        Port port = wire.source();
        while (drawn.element(port.element()) instanceof TakeOff) {
            port = drawn.incoming(port.element()).get(0).source();
        }
        return port;
    }
}
