package org.loopwright.model.snapshot;

import java.util.Optional;

/** A take-off point. One wire enters it and any number leave its one output port. */
public record TakeOff(String id, String name, Optional<Point> position) implements Element {

    public TakeOff(String id) {
        this(id, "", Optional.empty());
    }

    @Override
    public TakeOff withId(String newId) {
        return new TakeOff(newId, name, position);
    }

    @Override
    public TakeOff withName(String newName) {
        return new TakeOff(id, newName, position);
    }

    @Override
    public TakeOff withPosition(Optional<Point> newPosition) {
        return new TakeOff(id, name, newPosition);
    }

    @Override
    public TakeOff at(Point centre) {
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
