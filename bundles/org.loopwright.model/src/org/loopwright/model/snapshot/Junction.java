package org.loopwright.model.snapshot;

import java.util.Optional;

/** A summing junction. Its one input port takes any number of wires, each with its {@link Wire#negative() sign}. */
public record Junction(String id, String name, Optional<Point> position) implements Element {

    public Junction(String id) {
        this(id, "", Optional.empty());
    }

    @Override
    public Junction withId(String newId) {
        return new Junction(newId, name, position);
    }

    @Override
    public Junction withName(String newName) {
        return new Junction(id, newName, position);
    }

    @Override
    public Junction withPosition(Optional<Point> newPosition) {
        return new Junction(id, name, newPosition);
    }

    @Override
    public Junction at(Point centre) {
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
