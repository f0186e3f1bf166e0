package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Side;

/** Geometry of the point lists that wires follow. */
public final class Polylines {

    private Polylines() {}

    /** The same line without repeated points and without points where it does not turn. */
    public static List<PagePoint> simplified(List<PagePoint> points) {
        List<PagePoint> kept = new ArrayList<>(points.size());
        for (PagePoint point : points) {
            while (kept.size() >= 2 && inLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            if (kept.isEmpty() || !kept.get(kept.size() - 1).equals(point)) {
                kept.add(point);
            }
        }
        while (kept.size() < 2) {
            kept.add(points.get(0));
        }
        return List.copyOf(kept);
    }

    /** The box of each segment. */
    public static List<Box> segments(List<PagePoint> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> Box.between(points.get(i - 1), points.get(i)))
                .toList();
    }

    public static double length(List<PagePoint> points) {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        return length;
    }

    /** The side of its source that a wire leaves. */
    public static Side sourceSide(List<PagePoint> route) {
        return Side.of(route.get(1).minus(route.get(0)));
    }

    /** The side of its target that a wire enters. */
    public static Side targetSide(List<PagePoint> route) {
        return Side.of(route.get(route.size() - 2).minus(route.get(route.size() - 1)));
    }

    static double manhattan(PagePoint a, PagePoint b) {
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
    }

    private static boolean inLine(PagePoint a, PagePoint b, PagePoint c) {
        return a.x() == b.x() && b.x() == c.x() || a.y() == b.y() && b.y() == c.y();
    }
}
