package org.loopwright.editor.edits;

import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;

/** The page's grid, and measures on it. */
public final class Grid {
    /** The distance between grid lines, in pixels at 100 %. */
    public static final int STEP = 10;

    private Grid() {}

    public static int snap(double coordinate) {
        return (int) Math.round(coordinate / STEP) * STEP;
    }

    public static Point snap(Point point) {
        return new Point(snap(point.x()), snap(point.y()));
    }

    /** The least whole number of steps that covers a distance. */
    static int cover(double distance) {
        return (int) Math.ceil(distance / STEP) * STEP;
    }

    /** The centre of an element; in the editor every element has one. */
    public static Point centre(Element element) {
        return element.position().orElseThrow();
    }

    public static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
