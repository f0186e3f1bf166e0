package org.loopwright.notation.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.notation.drawing.PagePoint;

/** Finds where wires that leave one pin together part, which is where a dot belongs. */
final class Trunks {

    /** The lengths of the two longest first segments at a pin; the second is negative for a lone wire. */
    private record Longest(double first, double second) {

        Longest with(Longest other) {
            return new Longest(Math.max(first, other.first), Math.max(second, Math.min(first, other.first)));
        }
    }

    private final Map<PagePoint, Longest> pins = new HashMap<>();

    Trunks(List<List<PagePoint>> routes) {
        routes.forEach(route -> pins.merge(route.get(0), new Longest(firstLength(route), -1), Longest::with));
    }

    /** How far other wires carry on past this one's first corner; negative if none gets there. */
    double beyondFirstCorner(List<PagePoint> route) {
        double own = firstLength(route);
        Longest longest = pins.getOrDefault(route.get(0), new Longest(own, -1));
        return route.size() == 2 ? -1 : (own == longest.first() ? longest.second() : longest.first()) - own;
    }

    private static double firstLength(List<PagePoint> route) {
        return route.get(0).distance(route.get(1));
    }
}
