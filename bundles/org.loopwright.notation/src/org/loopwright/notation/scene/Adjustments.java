package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.Polylines;

/** Turns a drag on a drawn connection into what the model stores of it. */
public final class Adjustments {

    private static final double STUB = 20;
    private static final double SNAP = 5;
    private static final int SMALLEST_LOOP = 24;

    private Adjustments() {}

    /**
     * The wire with one segment, counted from 0 at the source, moved sideways to pass through the pointer. A segment at
     * an end gets a step, so that it still meets its pin.
     */
    public static Wire moveSegment(Wire wire, DrawnConnection link, int segment, PagePoint pointer) {
        List<PagePoint> route = link.route();
        PagePoint from = route.get(segment);
        PagePoint to = route.get(segment + 1);
        PagePoint step = to.minus(from).unit().times(Math.min(STUB, from.distance(to) / 3));
        PagePoint shift = from.y() == to.y()
                ? new PagePoint(0, pointer.y() - from.y())
                : new PagePoint(pointer.x() - from.x(), 0);
        List<PagePoint> moved = new ArrayList<>(route.subList(0, segment));
        if (segment == 0) {
            moved.add(from);
            from = from.plus(step);
            moved.add(from);
        }
        moved.add(from.plus(shift));
        if (segment == route.size() - 2) {
            moved.addAll(List.of(to.minus(step).plus(shift), to.minus(step), to));
        } else {
            moved.add(to.plus(shift));
            moved.addAll(route.subList(segment + 2, route.size()));
        }
        List<PagePoint> simple = Polylines.simplified(moved);
        return wire.withRoute(simple.subList(1, simple.size() - 1).stream()
                .map(Positions::stored)
                .toList());
    }

    /** The bend with which a branch is drawn, as the model would store it. */
    public static int bendOf(DrawnConnection link) {
        return (int) Math.round(bendThrough(link, link.middle()));
    }

    private static double bendThrough(DrawnConnection link, PagePoint point) {
        PagePoint from = link.route().get(0);
        PagePoint to = link.route().get(link.route().size() - 1);
        return point.minus(from).dot(to.minus(from).unit().left());
    }

    /** The branch bent so that its middle is level with the pointer. Close to straight, it becomes straight. */
    public static Branch bendThrough(Branch branch, DrawnConnection link, PagePoint pointer) {
        double bend = bendThrough(link, pointer);
        if (branch.source().element().equals(branch.target().element())) {
            bend = Math.copySign(Math.max(Math.abs(bend), SMALLEST_LOOP), bend);
        }
        return branch.withBend(OptionalInt.of(Math.abs(bend) < SNAP ? 0 : (int) Math.round(bend)));
    }
}
