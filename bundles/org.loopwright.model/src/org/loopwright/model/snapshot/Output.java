package org.loopwright.model.snapshot;

import java.util.Optional;

/** A signal that leaves the diagram. Inside a subsystem it is one of the subsystem's output ports. */
public record Output(String id, String name, Optional<Point> position) implements Element {

    public Output(String id, String name) {
        this(id, name, Optional.empty());
    }

    @Override
    public Output withId(String newId) {
        return new Output(newId, name, position);
    }

    @Override
    public Output withName(String newName) {
        return new Output(id, newName, position);
    }

    @Override
    public Output withPosition(Optional<Point> newPosition) {
        return new Output(id, name, newPosition);
    }

    @Override
    public Output at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    @Override
    public int inputs() {
        return 1;
    }

    @Override
    public int outputs() {
        return 0;
    }
}
