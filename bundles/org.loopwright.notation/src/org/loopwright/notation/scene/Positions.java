package org.loopwright.notation.scene;

import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.drawing.Point;

/** Converts between the whole pixels that the model stores and the points of a drawing. */
public final class Positions {

    private Positions() {}

    /** The centre of an element, or the origin if it has none yet. */
    public static Point centre(Element element) {
        return element.position().map(Positions::drawn).orElse(new Point(0, 0));
    }

    public static Point drawn(org.loopwright.model.snapshot.Point point) {
        return new Point(point.x(), point.y());
    }

    public static org.loopwright.model.snapshot.Point stored(Point point) {
        return new org.loopwright.model.snapshot.Point((int) Math.round(point.x()), (int) Math.round(point.y()));
    }
}
