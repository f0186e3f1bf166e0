package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;

/** On one page of a block diagram, a name must mean one signal. Wires joined by take-off points carry the same signal. */
final class SignalNameChecks {

    private record Use(Item item, Port signal) {}

    private final Diagram diagram;
    private final Map<String, Use> uses = new HashMap<>();
    private final Map<Port, Port> origins = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    SignalNameChecks(Diagram diagram) {
        this.diagram = diagram;
    }

    /** The inputs and outputs of a subsystem are only ports, and need no names. */
    List<Problem> check(boolean topPage) {
        for (Element element : topPage ? diagram.elements() : List.<Element>of()) {
            if (element instanceof Input || element instanceof Output) {
                if (element.name().isBlank()) {
                    problems.add(
                            Problem.error(Descriptions.capitalised(element, diagram) + " has no name.", element.id()));
                }
                note(element, Port.of(element.id()));
            }
        }
        diagram.connections().forEach(wire -> note(wire, wire.source()));
        return problems;
    }

    private void note(Item item, Port port) {
        if (item.name().isBlank()) {
            return;
        }
        Use use = new Use(item, origin(port));
        Use first = uses.computeIfAbsent(item.name().strip(), name -> use);
        boolean bothTerminals = item instanceof Element && first != use;
        if (bothTerminals || !first.signal().equals(use.signal())) {
            problems.add(Problem.error(
                    "Two signals are named " + item.name().strip() + ".",
                    item.id(),
                    first.item().id()));
        }
    }

    private Port origin(Port start) {
        Set<Port> passed = new HashSet<>();
        Port port = start;
        while (!origins.containsKey(port) && passed.add(port) && passesOn(port.element())) {
            port = diagram.incoming(port.element()).get(0).source();
        }
        Port origin = origins.getOrDefault(port, port);
        passed.forEach(each -> origins.put(each, origin));
        return origin;
    }

    private boolean passesOn(String id) {
        Element element = diagram.element(id);
        return (element instanceof TakeOff || element instanceof Output)
                && diagram.incoming(id).size() == 1;
    }
}
