package org.loopwright.notation.routing;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Point;

/**
 * The curve of a branch. It is one cubic whose ends grow steeper with the bend, so that nested branches part as they leave
 * a node; a self-loop is a circle.
 *
 * @param bend how far the middle lies to the left of the chord; for a self-loop, above the node
 */
public record Arc(Point from, Point to, double bend) {

    private static final int PIECES = 24;
    private static final double LONGEST_SHOULDER = 70;

    public boolean isLoop() {
        return from.equals(to);
    }

    public Point middle() {
        return from.towards(to, 0.5).plus(heading().left().times(bend));
    }

    /** The direction of travel at the middle. */
    public Point heading() {
        return to.minus(from).unit();
    }

    /** The direction from the middle away from the chord, where the gain stands; for a straight branch, upwards. */
    public Point outside() {
        Point left = heading().left();
        return left.times(bend < 0 || bend == 0 && left.y() > 0 ? -1 : 1);
    }

    /** Points along the curve, both ends included. */
    public List<Point> points() {
        if (bend == 0) {
            return List.of(from, to);
        }
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(i -> i == PIECES ? to : at((double) i / PIECES))
                .toList();
    }

    public Outline outline() {
        if (bend == 0) {
            return Outline.polyline(points());
        }
        if (isLoop()) {
            return Outline.circle(from.plus(0, -bend / 2), Math.abs(bend) / 2);
        }
        Point first = control(from, 1);
        Point second = control(to, -1);
        Path2D path = new Path2D.Float();
        path.moveTo(from.x(), from.y());
        path.curveTo(first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
        return Outline.of(path);
    }

    private Point at(double t) {
        if (isLoop()) {
            double angle = 2 * Math.PI * t;
            return from.plus(-Math.abs(bend) / 2 * Math.sin(angle), -bend / 2 * (1 - Math.cos(angle)));
        }
        double u = 1 - t;
        return from.times(u * u * u)
                .plus(control(from, 1).times(3 * u * u * t))
                .plus(control(to, -1).times(3 * u * t * t))
                .plus(to.times(t * t * t));
    }

    private Point control(Point end, int inward) {
        double length = from.distance(to);
        double shoulder = Math.min(LONGEST_SHOULDER, Math.max(0, 0.33 * length - 0.4 * Math.abs(bend)));
        return end.plus(heading().times(inward * shoulder))
                .plus(heading().left().times(bend * 4 / 3));
    }
}
