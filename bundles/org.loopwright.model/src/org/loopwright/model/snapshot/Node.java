package org.loopwright.model.snapshot;

import java.util.Optional;

/** A signal of a signal-flow graph: the sum of the branches that enter it. */
public record Node(String id, String name, Role role, Optional<Point> position) implements Element {

    /** What the node is to the outside. An input node with incoming branches is also fed from outside. */
    public enum Role {
        MIXED,
        INPUT,
        OUTPUT
    }

    public Node(String id, String name, Role role) {
        this(id, name, role, Optional.empty());
    }

    @Override
    public Node withId(String newId) {
        return new Node(newId, name, role, position);
    }

    @Override
    public Node withName(String newName) {
        return new Node(id, newName, role, position);
    }

    public Node withRole(Role newRole) {
        return new Node(id, name, newRole, position);
    }

    @Override
    public Node withPosition(Optional<Point> newPosition) {
        return new Node(id, name, role, newPosition);
    }

    @Override
    public Node at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    @Override
    public int inputs() {
        return 1;
    }

    @Override
    public int outputs() {
        return 1;
    }
}
