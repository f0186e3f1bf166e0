package org.loopwright.reduction.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.model.snapshot.Block;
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
import org.loopwright.reduction.graph.Draft.Kind;

/** Copies all pages of a document into one draft. A subsystem's ports become its inner inputs and outputs. */
final class Flattener {

    private final Draft draft = new Draft();
    private final Map<Port, Integer> inputs = new HashMap<>();
    private final Map<Port, Integer> outputs = new HashMap<>();
    private final Map<String, Integer> pagesWithName = new HashMap<>();

    private Flattener() {}

    static Draft flatten(Document document) {
        Flattener flattener = new Flattener();
        for (Diagram page : document.diagrams()) {
            Stream<Element> terminals = page.elements().stream()
                    .filter(e -> page == document.diagram() && (e instanceof Input || e instanceof Output));
            Stream.<Item>concat(terminals, page.connections().stream())
                    .map(item -> item.name().strip())
                    .distinct()
                    .forEach(name -> flattener.pagesWithName.merge(name, 1, Integer::sum));
        }
        flattener.add(document.diagram(), "", "");
        return flattener.draft;
    }

    private void add(Diagram page, String owner, String prefix) {
        for (Element element : page.elements()) {
            Cancellation.check();
            if (element instanceof Block block) {
                add(block);
            } else if (element instanceof Subsystem subsystem) {
                add(subsystem, prefix);
            } else if (!(element instanceof Note)) {
                addSingle(element, owner);
            }
        }
        for (Connection connection : page.connections()) {
            // A wire at a port that does not exist is left out here, and reported by the validator.
            int from = outputs.getOrDefault(connection.source(), -1);
            int to = inputs.getOrDefault(connection.target(), -1);
            if (from < 0 || to < 0) {
                continue;
            }
            boolean negative =
                    connection instanceof Wire wire && wire.negative() && draft.spots.get(to).kind == Kind.JUNCTION;
            draft.links.add(new Link(from, to, connection, 0, 0, negative, Trace.of(connection.id())));
            draft.dependsOn(to, connection);
            String name = connection.name().strip();
            if (connection instanceof Wire && !name.isEmpty()) {
                draft.wireNames.put(connection.id(), pagesWithName.getOrDefault(name, 1) > 1 ? prefix + name : name);
            }
        }
    }

    private void add(Block block) {
        int firstInput = draft.spots.size();
        for (int input = 0; input < block.inputs(); input++) {
            inputs.put(new Port(block.id(), input), draft.add(Kind.PORT, Trace.NONE));
        }
        for (int output = 0; output < block.outputs(); output++) {
            int to = draft.add(Kind.BLOCK_OUTPUT, Trace.NONE);
            outputs.put(new Port(block.id(), output), to);
            draft.dependsOn(to, block);
            for (int input = 0; input < block.inputs(); input++) {
                draft.links.add(new Link(firstInput + input, to, block, output, input, false, Trace.of(block.id())));
            }
        }
    }

    private void add(Subsystem subsystem, String prefix) {
        String path = prefix
                + (subsystem.name().isBlank()
                        ? subsystem.id()
                        : subsystem.name().strip());
        // Copies of a subsystem often keep its name, but their signals must not be taken for one another.
        add(
                subsystem.diagram(),
                subsystem.id(),
                (pagesWithName.merge(path + ".", 1, Integer::sum) > 1 ? path + "_" + subsystem.id() : path) + ".");
        expose(subsystem, subsystem.diagram().elements(Input.class), inputs);
        expose(subsystem, subsystem.diagram().elements(Output.class), outputs);
    }

    private static void expose(Subsystem subsystem, List<? extends Element> terminals, Map<Port, Integer> ports) {
        for (int i = 0; i < terminals.size(); i++) {
            ports.put(
                    new Port(subsystem.id(), i),
                    ports.get(Port.of(terminals.get(i).id())));
        }
    }

    private void addSingle(Element element, String owner) {
        boolean terminal = element instanceof Input || element instanceof Output;
        int index = terminal && !owner.isEmpty()
                ? draft.add(Kind.PORT, Trace.of(owner, element.id()))
                : draft.add(kindOf(element), Trace.of(element.id()));
        Draft.Spot spot = draft.spots.get(index);
        if (element instanceof Node node) {
            spot.name = node.name().strip();
            spot.role = node.role();
        } else if (terminal && owner.isEmpty()) {
            spot.name = element.name().strip();
            spot.role = element instanceof Input ? Node.Role.INPUT : Node.Role.OUTPUT;
        }
        inputs.put(Port.of(element.id()), index);
        outputs.put(Port.of(element.id()), index);
        draft.dependsOn(index, element);
    }

    private static Kind kindOf(Element element) {
        if (element instanceof Junction) {
            return Kind.JUNCTION;
        }
        if (element instanceof TakeOff) {
            return Kind.TAKE_OFF;
        }
        if (element instanceof Input || element instanceof Node) {
            return Kind.FIXED;
        }
        if (element instanceof Output) {
            return Kind.OUTPUT;
        }
        throw new IllegalArgumentException("No signal stands for " + element);
    }
}
