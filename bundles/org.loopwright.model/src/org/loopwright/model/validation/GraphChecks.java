package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Node;

/** The nodes of a signal-flow graph. */
final class GraphChecks {

    private GraphChecks() {}

    static List<Problem> check(Diagram graph) {
        List<Problem> problems = new ArrayList<>();
        Map<String, Node> named = new HashMap<>();
        for (Node node : graph.elements(Node.class)) {
            String description = Descriptions.of(node, graph);
            if (node.role() != Node.Role.INPUT && graph.incoming(node.id()).isEmpty()) {
                String advice = node.role() == Node.Role.MIXED ? " If it is fed from outside, make it an input." : "";
                problems.add(Problem.error("No branch enters " + description + "." + advice, node.id()));
            } else if (node.role() == Node.Role.INPUT
                    && graph.outgoing(node.id()).isEmpty()) {
                problems.add(Problem.warning("No branch leaves " + description + ".", node.id()));
            }
            if (!node.name().isBlank()) {
                Node first = named.computeIfAbsent(node.name().strip(), name -> node);
                if (first != node && !repeats(graph, node, first) && !repeats(graph, first, node)) {
                    problems.add(
                            Problem.error("Two nodes are named " + node.name().strip() + ".", node.id(), first.id()));
                }
            } else if (node.role() != Node.Role.MIXED) {
                problems.add(Problem.error(
                        Descriptions.capitalised(node, graph) + " is an input or an output and needs a name.",
                        node.id()));
            }
        }
        return problems;
    }

    /** Textbooks draw an output as a second node of the same name, behind a branch of gain 1. */
    private static boolean repeats(Diagram graph, Node copy, Node original) {
        List<Connection> incoming = graph.incoming(copy.id());
        return copy.role() != Node.Role.INPUT
                && incoming.size() == 1
                && incoming.get(0) instanceof Branch branch
                && branch.source().element().equals(original.id())
                && branch.gain().strip().equals("1");
    }
}
