package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;

/** The ports of one page of a block diagram. An open input is an error, as its signal is unknown; an open output is not. */
final class WiringChecks {

    private final Diagram diagram;
    private final List<Problem> problems = new ArrayList<>();

    WiringChecks(Diagram diagram) {
        this.diagram = diagram;
    }

    List<Problem> check() {
        for (Element element : diagram.elements()) {
            checkInputs(element);
            checkOutputs(element);
        }
        return problems;
    }

    private void checkInputs(Element element) {
        int[] wires = count(element, element.inputs(), diagram.incoming(element.id()), Connection::target);
        for (int port = 0; port < wires.length; port++) {
            if (wires[port] == 1 || wires[port] > 1 && element instanceof Junction) {
                continue;
            }
            String place = port("input", port, wires.length, element);
            String message = wires[port] == 0
                    ? "No wire enters " + place + "."
                    : wires[port] + " wires enter " + place + ". Add them with a summing junction.";
            problems.add(
                    element instanceof Subsystem subsystem
                            ? Problem.error(
                                    message,
                                    element.id(),
                                    subsystem
                                            .diagram()
                                            .elements(Input.class)
                                            .get(port)
                                            .id())
                            : Problem.error(message, element.id()));
        }
    }

    private void checkOutputs(Element element) {
        int[] wires = count(element, element.outputs(), diagram.outgoing(element.id()), Connection::source);
        for (int port = 0; port < wires.length; port++) {
            if (wires[port] == 0) {
                problems.add(Problem.warning(
                        "No wire leaves " + port("output", port, wires.length, element) + ".", element.id()));
            }
        }
    }

    private int[] count(Element element, int ports, List<Connection> connections, Function<Connection, Port> end) {
        int[] wires = new int[ports];
        for (Connection connection : connections) {
            int port = end.apply(connection).index();
            if (port >= 0 && port < ports) {
                wires[port]++;
            } else {
                problems.add(Problem.error(
                        "A wire is attached to a port that " + Descriptions.of(element, diagram) + " does not have.",
                        connection.id(),
                        connection.target().element()));
            }
        }
        return wires;
    }

    private String port(String direction, int port, int ports, Element element) {
        return (ports == 1 ? "" : direction + " " + (port + 1) + " of ") + Descriptions.of(element, diagram);
    }
}
