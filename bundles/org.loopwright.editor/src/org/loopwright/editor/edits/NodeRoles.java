package org.loopwright.editor.edits;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Node;

/** Makes the nodes of a graph its inputs and outputs. */
public final class NodeRoles {

    private NodeRoles() {}

    /**
     * The roles that the shape of a graph suggests: a node that branches only leave is an input, and one that they only
     * enter is an output. Self-loops do not count.
     */
    static Map<String, Node.Role> suggested(Diagram graph) {
        Map<String, Node.Role> roles = new LinkedHashMap<>();
        for (Node node : graph.elements(Node.class)) {
            boolean entered = graph.incoming(node.id()).stream().anyMatch(NodeRoles::joinsTwo);
            boolean left = graph.outgoing(node.id()).stream().anyMatch(NodeRoles::joinsTwo);
            if (node.role() == Node.Role.MIXED && entered != left) {
                roles.put(node.id(), left ? Node.Role.INPUT : Node.Role.OUTPUT);
            }
        }
        return roles;
    }

    /**
     * The nodes to offer while a graph with branches has no input, or no output: those that its shape suggests, or else
     * the one farthest to the left, or to the right.
     */
    public static Map<String, Node.Role> lacking(Diagram graph) {
        Map<String, Node.Role> roles = suggested(graph);
        List<Node> nodes = graph.elements(Node.class);
        Comparator<Node> rightwards =
                Comparator.comparingInt(node -> PageGrid.centre(node).x());
        for (Node.Role role : List.of(Node.Role.INPUT, Node.Role.OUTPUT)) {
            if (nodes.stream().anyMatch(node -> node.role() == role)) {
                roles.values().removeIf(role::equals);
            } else if (!roles.containsValue(role)) {
                nodes.stream()
                        .filter(node -> node.role() == Node.Role.MIXED
                                && !roles.containsKey(node.id())
                                && graph.outgoing(node.id()).stream().anyMatch(NodeRoles::joinsTwo))
                        .min(role == Node.Role.INPUT ? rightwards : rightwards.reversed())
                        .ifPresent(node -> roles.put(node.id(), role));
            }
        }
        return roles;
    }

    private static boolean joinsTwo(Connection branch) {
        return !branch.source().equals(branch.target());
    }

    /** Gives nodes their roles, by id. An input or output that has no name gets one. */
    public static Edit assign(DrawnPage sheet, Map<String, Node.Role> roles) {
        PageDraft draft = new PageDraft(sheet);
        roles.forEach((id, role) -> {
            Node node = ((Node) sheet.diagram().element(id)).withRole(role);
            boolean needsName = role != Node.Role.MIXED && node.name().isBlank();
            draft.put(needsName ? node.withName(draft.names().fresh(role == Node.Role.INPUT ? "R" : "Y")) : node);
        });
        return draft.finish("Set Role", roles.keySet());
    }
}
