package org.loopwright.editor.edits;

import java.util.LinkedHashMap;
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
    public static Map<String, Node.Role> suggested(Diagram graph) {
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
