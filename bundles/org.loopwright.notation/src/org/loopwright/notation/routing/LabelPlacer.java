package org.loopwright.notation.routing;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;

/** Finds room for labels among the symbols, lines and labels that are already on the page. */
public final class LabelPlacer {

    private static final double MARGIN = 2;
    private static final int AREA = 8;

    private final BoxIndex<Box> areas = new BoxIndex<>();
    private final BoxIndex<Line2D> lines = new BoxIndex<>();

    public void occupy(Box area) {
        areas.add(area, area);
    }

    public void occupy(Optional<Box> area) {
        if (area.isPresent()) {
            occupy(area.get());
        }
    }

    public void occupy(List<PagePoint> polyline) {
        for (int i = 1; i < polyline.size(); i++) {
            PagePoint a = polyline.get(i - 1);
            PagePoint b = polyline.get(i);
            lines.add(Box.between(a, b), new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
        }
    }

    /** Centres the lettering on the first of these points at which it covers least. */
    public Mark.Label place(Lettering lettering, Ink ink, List<PagePoint> centres) {
        PagePoint best = centres.get(0);
        long least = Long.MAX_VALUE;
        for (int i = 0; i < centres.size() && least > 0; i++) {
            long covered = covered(Box.around(centres.get(i), lettering.width(), lettering.height()));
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
    public static PagePoint beside(PagePoint point, Lettering lettering, int dx, int dy, double gap) {
        return point.plus(dx * (gap + lettering.width() / 2), dy * (gap + lettering.height() / 2));
    }

    /** How much a label in this box would cover: 0 for nothing, and an area counts as several lines. */
    public long covered(Box label) {

        Box box = label.grown(MARGIN);
        return AREA * areas.near(box).stream().filter(box::intersects).count() + Math.min(AREA - 1, linesThrough(box));
    }

    /** The number of straight pieces of line that meet this box. */
    public long linesThrough(Box box) {
        return lines.near(box).stream()
                .filter(line -> line.intersects(box.shape()))
                .count();
    }
}
