package org.loopwright.notation.scene;

import java.util.List;
import java.util.Optional;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;

/**
 * A wire or a branch as it is drawn, in page coordinates.
 *
 * @param route from source to target: the ends and corners of a wire, or points along a branch, from the centre of one
 *     node to that of the other
 * @param middle the arrow of a branch, or the middle of a wire's longest segment
 * @param label where the signal's name or the gain stands, if one is shown
 * @param sign where the sign stands, if the wire ends at a summing junction
 */
public record DrawnConnection(
        String id, List<PagePoint> route, PagePoint middle, Optional<Box> label, Optional<Box> sign, Drawing drawing) {

    /** A box that holds all that is painted. */
    public Box bounds() {
        return drawing.bounds();
    }

    DrawnConnection withLabel(Mark.Label placed) {
        return new DrawnConnection(id, route, middle, Optional.of(placed.bounds()), sign, drawing.with(placed));
    }
}
