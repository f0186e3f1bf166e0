package org.loopwright.notation.routing;

import java.util.List;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Point;

/**
 * The way that a wire takes.
 *
 * @param points its ends and corners
 * @param bounds the box that holds them
 */
record Route(RouteRequest wire, List<Point> points, Box bounds) {
    Route(RouteRequest wire, List<Point> points) {
        this(wire, points, Box.enclosing(Polylines.segments(points).stream()));
    }
}
