package org.loopwright.notation.scene;

import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.drawing.PagePoint;

/** Converts between the whole pixels that the model stores and the points of a drawing, and fits them to the grid. */
public final class Positions {

    /** The distance between the page's grid lines, in pixels at 100 %. */
    public static final int GRID = 10;

    private Positions() {}

    /** The nearest grid line. */
    public static int snap(double coordinate) {
        return GRID * (int) Math.round(coordinate / GRID);
    }

    /** The least whole number of grid steps that covers a length, in pixels. */
    public static int upToGrid(double length) {
        return GRID * (int) Math.ceil(length / GRID);
    }

    /** The centre of an element, or the origin if it has none yet. */
    public static PagePoint centre(Element element) {
        return element.position().map(Positions::drawn).orElse(new PagePoint(0, 0));
    }

    public static PagePoint drawn(org.loopwright.model.snapshot.Point point) {
        return new PagePoint(point.x(), point.y());
    }

    public static org.loopwright.model.snapshot.Point stored(PagePoint point) {
        return new org.loopwright.model.snapshot.Point((int) Math.round(point.x()), (int) Math.round(point.y()));
    }
}
