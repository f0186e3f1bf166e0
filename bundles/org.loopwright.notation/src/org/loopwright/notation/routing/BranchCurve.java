package org.loopwright.notation.routing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;

/**
 * The curve of a branch. It is one cubic whose ends grow steeper with the bend, so that nested branches part as they leave
 * a node; a self-loop is a drop that stands on its tip, which leaves room for the node's other branches.
 *
 * @param bend how far the middle lies to the left of the chord; for a self-loop, above the node
 */
public record BranchCurve(PagePoint from, PagePoint to, double bend) {

    private static final int PIECES = 16;
    private static final double LONGEST_SHOULDER = 70;

    public boolean isLoop() {
        return from.equals(to);
    }

    public PagePoint middle() {
        return from.towards(to, 0.5).plus(heading().left().times(bend));
    }

    /** The direction of travel at the middle. */
    public PagePoint heading() {
        return to.minus(from).unit();
    }

    /** The direction from the middle away from the chord, where the gain stands; for a straight branch, upwards. */
    public PagePoint outside() {
        PagePoint left = heading().left();
        return left.times(bend < 0 || bend == 0 && left.y() > 0 ? -1 : 1);
    }

    /** Points along the curve, both ends included. */
    public List<PagePoint> points() {
        if (bend == 0) {
            return List.of(from, to);
        }
        List<PagePoint> points = new ArrayList<>();
        for (List<PagePoint> cubic : cubics()) {
            for (int i = 0; i < PIECES; i++) {
                points.add(at(cubic, (double) i / PIECES));
            }
        }
        points.add(to);
        return List.copyOf(points);
    }

    public Outline outline() {
        if (bend == 0) {
            return Outline.polyline(points());
        }
        Path2D path = new Path2D.Float();
        path.moveTo(from.x(), from.y());
        for (List<PagePoint> c : cubics()) {
            path.curveTo(
                    c.get(1).x(),
                    c.get(1).y(),
                    c.get(2).x(),
                    c.get(2).y(),
                    c.get(3).x(),
                    c.get(3).y());
        }
        return Outline.of(path);
    }

    private List<List<PagePoint>> cubics() {
        if (!isLoop()) {
            return List.of(List.of(from, control(from, 1), control(to, -1), to));
        }
        double size = Math.abs(bend);
        PagePoint low = new PagePoint(0.26 * size, -0.38 * bend);
        PagePoint high = new PagePoint(0.56 * size, -bend);
        return List.of(
                List.of(from, from.plus(-low.x(), low.y()), from.plus(-high.x(), high.y()), middle()),
                List.of(middle(), from.plus(high), from.plus(low), to));
    }

    private static PagePoint at(List<PagePoint> cubic, double t) {
        double u = 1 - t;
        return cubic.get(0)
                .times(u * u * u)
                .plus(cubic.get(1).times(3 * u * u * t))
                .plus(cubic.get(2).times(3 * u * t * t))
                .plus(cubic.get(3).times(t * t * t));
    }

    private PagePoint control(PagePoint end, int inward) {
        double length = from.distance(to);
        double shoulder = Math.min(LONGEST_SHOULDER, Math.max(0, 0.3 * length - 0.15 * Math.abs(bend)));
        return end.plus(heading().times(inward * shoulder))
                .plus(heading().left().times(bend * 4 / 3));
    }
}
