package org.loopwright.reduction.convert;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * Draws a signal-flow graph as a block diagram. A node becomes a summing junction if several branches enter it, and a
 * take-off point if several leave; a branch becomes a block, or a bare wire if its gain is 1 or -1.
 */
final class GraphToBlocks {

    private final Document document;
    private final Diagram graph;
    private final Scope scope;
    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
    private final Map<String, Element> entries = new HashMap<>();
    private final Map<String, TakeOff> exits = new LinkedHashMap<>();
    private final Set<String> terminalNames = new HashSet<>();
    private String loopBreak = "";

    GraphToBlocks(Document document) {
        this.document = document;
        graph = document.diagram();
        scope = Scope.of(document);
    }

    Document make() {
        List<Node> nodes = graph.elements(Node.class);
        nodes.stream().filter(node -> node.role() != Node.Role.MIXED).forEach(node -> terminalNames.add(node.name()));
        nodes.forEach(this::add);
        graph.connections(Branch.class).forEach(this::add);
        Conversions.copyNotes(document, builder);
        return document.withReduction(Optional.empty())
                .withDiagram(withoutIdleTakeOffs(builder.build()))
                .withLoopBreak(loopBreak);
    }

    private void add(Node node) {
        Optional<Input> input =
                node.role() == Node.Role.INPUT ? Optional.of(builder.input(node.name())) : Optional.empty();
        List<Connection> incoming = graph.incoming(node.id());
        boolean sums = incoming.size() + (input.isPresent() ? 1 : 0) > 1
                || incoming.stream().anyMatch(c -> c.name().startsWith("-") && isSubtracted((Branch) c));
        Element entry = sums ? builder.junction() : builder.takeOff();
        TakeOff exit = entry instanceof TakeOff takeOff ? takeOff : builder.takeOff();
        if (sums) {
            builder.put(builder.wire(entry, exit).withName(signalName(node)));
        }
        input.ifPresent(source -> builder.wire(source, entry));
        if (node.role() == Node.Role.OUTPUT) {
            builder.wire(exit, builder.output(node.name()));
        }
        entries.put(node.id(), entry);
        exits.put(node.id(), exit);
    }

    private void add(Branch branch) {
        Element target = entries.get(branch.target().element());
        boolean subtracted = target instanceof Junction && isSubtracted(branch);
        String gain = subtracted ? Conversions.negated(branch.gain()) : branch.gain();
        String name = branch.expression().isBlank()
                ? ""
                : branch.name().substring(subtracted && !branch.name().isEmpty() ? 1 : 0);
        Element source = exits.get(branch.source().element());
        if (!name.isEmpty() || !gain.strip().equals("1")) {
            Block block = name.isEmpty()
                            && scope.symbolIn(gain)
                                    .filter(symbol -> !Scope.isReserved(symbol))
                                    .isPresent()
                    ? builder.block(gain, "")
                    : builder.block(name, gain);
            builder.wire(source, block);
            source = block;
        }
        Wire wire = builder.put(builder.wire(source, target)
                .withNegative(subtracted)
                .withName(
                        target instanceof Junction
                                ? ""
                                : signalName(graph.element(branch.target().element()))));
        if (branch.id().equals(document.loopBreak())) {
            loopBreak = wire.id();
        }
    }

    private static boolean isSubtracted(Branch branch) {
        boolean named = !branch.name().isEmpty() && !branch.expression().isBlank();
        return named ? branch.name().startsWith("-") : Conversions.isNegative(branch.gain());
    }

    /** Inputs and outputs show their names themselves. */
    private String signalName(Element node) {
        return terminalNames.contains(node.name()) ? "" : node.name();
    }

    /** Replaces each take-off point that has one way out, and its two wires, by one wire, unless both wires have names. */
    private Diagram withoutIdleTakeOffs(Diagram diagram) {
        Map<String, Wire> wires = new LinkedHashMap<>();
        Map<String, String> wireInto = new HashMap<>();
        for (Wire wire : diagram.connections(Wire.class)) {
            wires.put(wire.id(), wire);
            wireInto.put(wire.target().element(), wire.id());
        }
        Set<String> removed = new HashSet<>();
        for (TakeOff takeOff : exits.values()) {
            List<Wire> leaving = diagram.outgoing(takeOff.id()).stream()
                    .map(c -> wires.get(c.id()))
                    .toList();
            if (leaving.size() != 1 || !wireInto.containsKey(takeOff.id())) {
                continue;
            }
            Wire in = wires.get(wireInto.get(takeOff.id()));
            Wire out = leaving.get(0);
            if (in != out && (in.name().isEmpty() || out.name().isEmpty())) {
                wires.put(
                        in.id(),
                        in.withTarget(out.target()).withNegative(out.negative()).withName(in.name() + out.name()));
                wires.remove(out.id());
                wireInto.put(out.target().element(), in.id());
                removed.add(takeOff.id());
                loopBreak = loopBreak.equals(out.id()) ? in.id() : loopBreak;
            }
        }
        return new Diagram(
                Diagram.Kind.BLOCKS,
                diagram.elements().stream()
                        .filter(e -> !removed.contains(e.id()))
                        .toList(),
                List.copyOf(wires.values()));
    }
}
