package org.loopwright.model.snapshot;

import java.util.List;

/**
 * A wire of a block diagram, from an output port to an input port.
 *
 * @param name the name of the signal, or empty
 * @param negative whether the signal is subtracted; it counts only where the wire ends at a {@link Junction}
 * @param route the corners that the user has fixed, from source to target; empty for an automatic route
 */
public record Wire(String id, Port source, Port target, String name, boolean negative, List<Point> route)
        implements Connection {

    public Wire {
        route = List.copyOf(route);
    }

    public Wire(String id, Port source, Port target) {
        this(id, source, target, "", false, List.of());
    }

    @Override
    public Wire withId(String newId) {
        return new Wire(newId, source, target, name, negative, route);
    }

    @Override
    public Wire withSource(Port newSource) {
        return new Wire(id, newSource, target, name, negative, route);
    }

    @Override
    public Wire withTarget(Port newTarget) {
        return new Wire(id, source, newTarget, name, negative, route);
    }

    @Override
    public Wire withName(String newName) {
        return new Wire(id, source, target, newName, negative, route);
    }

    public Wire withNegative(boolean newNegative) {
        return new Wire(id, source, target, name, newNegative, route);
    }

    public Wire withRoute(List<Point> newRoute) {
        return new Wire(id, source, target, name, negative, newRoute);
    }
}
