package org.loopwright.notation.routing;

import java.util.List;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Side;

/**
 * A wire to be routed.
 *
 * @param port the number of the output that it leaves; wires from one output may share their first segment
 * @param corners those that the user has fixed, or none
 */
public record RouteRequest(String id, End source, int port, End target, List<PagePoint> corners) {

    private static final double LEVEL = 25;

    boolean sharesOutputWith(RouteRequest other) {
        return port == other.port && source.element().equals(other.source.element());
    }

    boolean meets(RouteRequest other) {
        return List.of(source.element(), target.element()).stream()
                .anyMatch(element -> element.equals(other.source.element()) || element.equals(other.target.element()));
    }

    boolean returnsOnOneLevel() {
        return target.centre().x() < source.centre().x()
                && Math.abs(target.centre().y() - source.centre().y()) < LEVEL;
    }

    RouteRequest fromBelow() {
        return new RouteRequest(id, source.without(Side.TOP), port, target.without(Side.TOP), corners);
    }

    double span() {
        return Polylines.manhattan(source.centre(), target.centre());
    }
}
