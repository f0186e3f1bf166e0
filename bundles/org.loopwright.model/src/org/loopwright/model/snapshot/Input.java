package org.loopwright.model.snapshot;

import java.util.Optional;

/** A signal that enters the diagram. Inside a subsystem it is one of the subsystem's input ports. */
public record Input(String id, String name, Optional<Point> position) implements Element {

    public Input(String id, String name) {
        this(id, name, Optional.empty());
    }

    @Override
    public Input withId(String newId) {
        return new Input(newId, name, position);
    }

    @Override
    public Input withName(String newName) {
        return new Input(id, newName, position);
    }

    @Override
    public Input withPosition(Optional<Point> newPosition) {
        return new Input(id, name, newPosition);
    }

    @Override
    public Input at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    @Override
    public int inputs() {
        return 0;
    }

    @Override
    public int outputs() {
        return 1;
    }
}
