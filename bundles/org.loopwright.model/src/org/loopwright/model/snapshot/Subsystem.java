package org.loopwright.model.snapshot;

import java.util.Optional;

/** A block diagram drawn as one block. Its ports are the inner inputs and outputs, in the order of the elements. */
public record Subsystem(String id, String name, Diagram diagram, boolean flipped, Optional<Point> position)
        implements Element {

    public Subsystem(String id, String name, Diagram diagram) {
        this(id, name, diagram, false, Optional.empty());
    }

    @Override
    public Subsystem withId(String newId) {
        return new Subsystem(newId, name, diagram, flipped, position);
    }

    @Override
    public Subsystem withName(String newName) {
        return new Subsystem(id, newName, diagram, flipped, position);
    }

    public Subsystem withDiagram(Diagram newDiagram) {
        return new Subsystem(id, name, newDiagram, flipped, position);
    }

    @Override
    public Subsystem withFlipped(boolean newFlipped) {
        return new Subsystem(id, name, diagram, newFlipped, position);
    }

    @Override
    public Subsystem withPosition(Optional<Point> newPosition) {
        return new Subsystem(id, name, diagram, flipped, newPosition);
    }

    @Override
    public Subsystem at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    @Override
    public int inputs() {
        return diagram.elements(Input.class).size();
    }

    @Override
    public int outputs() {
        return diagram.elements(Output.class).size();
    }
}
