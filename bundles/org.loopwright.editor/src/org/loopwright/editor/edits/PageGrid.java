package org.loopwright.editor.edits;

import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.scene.Positions;

/** The page's grid, and measures on it. */
public final class PageGrid {
    /** The distance between grid lines, in pixels at 100 %. */
    public static final int STEP = Positions.GRID;

    private PageGrid() {}

    public static Point snap(Point point) {
        return new Point(Positions.snap(point.x()), Positions.snap(point.y()));
    }

    /** The centre of an element; in the editor every element has one. */
    public static Point centre(Element element) {
        return element.position().orElseThrow();
    }

    public static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
