package org.loopwright.notation.routing;

import java.util.List;
import org.loopwright.notation.drawing.Point;

/**
 * A wire to be routed.
 *
 * @param port the number of the output that it leaves; wires from one output may share their first segment
 * @param corners those that the user has fixed, or none
 */
public record Request(String id, End source, int port, End target, List<Point> corners) {

    boolean sharesOutputWith(Request other) {
        return port == other.port && source.element().equals(other.source.element());
    }

    boolean meets(Request other) {
        return List.of(source.element(), target.element()).stream()
                .anyMatch(element -> element.equals(other.source.element()) || element.equals(other.target.element()));
    }

    double span() {
        return Polylines.manhattan(source.centre(), target.centre());
    }
}
