package org.loopwright.notation.routing;

import java.util.List;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/**
 * The way that a wire takes.
 *
 * @param points its ends and corners
 * @param bounds the box that holds them
 */
record Route(RouteRequest wire, List<PagePoint> points, Box bounds) {
    Route(RouteRequest wire, List<PagePoint> points) {
        this(wire, points, Box.enclosing(Polylines.segments(points).stream()));
    }
}
