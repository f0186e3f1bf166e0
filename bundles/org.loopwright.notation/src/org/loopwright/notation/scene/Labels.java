package org.loopwright.notation.scene;

import java.awt.geom.Line2D;
import java.util.Collection;
import java.util.List;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.routing.BoxIndex;

/** Finds room for labels among the symbols, lines and labels that are already on the page. */
final class Labels {

    private static final double MARGIN = 2;

    private final BoxIndex<Box> areas = new BoxIndex<>();
    private final BoxIndex<Line2D> lines = new BoxIndex<>();

    Labels(Collection<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            occupy(symbol.body());
            symbol.caption().ifPresent(this::occupy);
        }
    }

    void occupy(Box area) {
        areas.add(area, area);
    }

    void occupy(List<Point> polyline) {
        for (int i = 1; i < polyline.size(); i++) {
            Point a = polyline.get(i - 1);
            Point b = polyline.get(i);
            lines.add(Box.between(a, b), new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
        }
    }

    /** Centres the lettering on the first of these points at which it covers least. */
    Mark.Label place(Lettering lettering, Ink ink, List<Point> centres) {
        Point best = centres.get(0);
        long least = Long.MAX_VALUE;
        for (int i = 0; i < centres.size() && least > 0; i++) {
            Box box = Box.around(centres.get(i), lettering.width(), lettering.height())
                    .grown(MARGIN);
            long covered = 2 * areas.near(box).stream().filter(box::intersects).count()
                    + lines.near(box).stream()
                            .filter(line -> line.intersects(box.shape()))
                            .count();
            if (covered < least) {
                least = covered;
                best = centres.get(i);
            }
        }
        Mark.Label label = Mark.Label.centred(lettering, best, ink);
        occupy(label.bounds());
        return label;
    }

    /** The centre of lettering that stands {@code gap} away from a point, in a direction of -1, 0 or 1 on each axis. */
    static Point beside(Point point, Lettering lettering, int dx, int dy, double gap) {
        return point.plus(dx * (gap + lettering.width() / 2), dy * (gap + lettering.height() / 2));
    }
}
