package org.loopwright.notation.plot;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Region;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.Strokes;

/** Draws the layers that follow many points: curves and regions. */
final class CurveDrawer {

    private static final double ARROW_PITCH = 170;
    private static final double SHORTEST_WITH_ARROW = 24;
    private static final double STEM_HEAD = 2.5;
    private static final double FAR = 1e7;

    private CurveDrawer() {}

    /** The visible pieces of a curve, in pixels. */
    static List<List<PagePoint>> pieces(Curve curve, PanelFrame frame) {
        List<PagePoint> line = new ArrayList<>();
        for (int i = 0; i < curve.x().length; i++) {
            PagePoint point = frame.pixel(curve.x()[i], curve.y()[i]);
            if (curve.style() == Curve.Style.STAIRS && i > 0) {
                line.add(frame.pixel(curve.x()[i], curve.y()[i - 1]));
            } else if (curve.style() == Curve.Style.STEMS) {
                line.add(new PagePoint(Double.NaN, Double.NaN));
                line.add(frame.pixel(
                        curve.x()[i],
                        frame.y().logarithmic() ? frame.y().range().min() : 0));
            }
            line.add(point);
        }
        return Clipping.pieces(line, frame.area());
    }

    static List<Mark> curve(Curve curve, List<List<PagePoint>> pieces, PanelFrame frame) {
        Pen pen = PlotStyles.pen(curve);
        List<Mark> marks = new ArrayList<>();
        for (List<PagePoint> piece : pieces) {
            marks.add(new Mark.Stroke(Outline.polyline(piece), pen));
            if (curve.arrows()) {
                addArrows(marks, piece, pen);
            }
        }
        for (int i = 0; curve.style() == Curve.Style.STEMS && i < curve.x().length; i++) {
            PagePoint head = frame.pixel(curve.x()[i], curve.y()[i]);
            if (frame.area().contains(head)) {
                marks.add(new Mark.Fill(Outline.circle(head, STEM_HEAD), pen.ink()));
            }
        }
        return marks;
    }

    static Mark region(Region region, PanelFrame frame) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        Box world = frame.area().grown(FAR);
        boolean started = false;
        for (int i = 0; i < region.x().length; i++) {
            PagePoint point = Clipping.inside(frame.pixel(region.x()[i], region.y()[i]), world);
            boolean valid = !Double.isNaN(point.x() + point.y());
            if (valid && started) {
                path.lineTo(point.x(), point.y());
            } else if (valid) {
                path.moveTo(point.x(), point.y());
            }
            started = valid;
        }
        Area visible = new Area(path);
        visible.intersect(new Area(frame.area().shape()));
        return new Mark.Fill(Outline.of(visible), PlotStyles.shade(region.colour()));
    }

    private static void addArrows(List<Mark> marks, List<PagePoint> piece, Pen pen) {
        double length = Polylines.length(piece);
        double pitch = length / Math.max(1, Math.round(length / ARROW_PITCH));
        // Off the middle, so that the arrows of a line that is run both ways do not meet.
        double next = 0.42 * pitch;
        double travelled = 0;
        for (int i = 1; i < piece.size() && length >= SHORTEST_WITH_ARROW; i++) {
            PagePoint heading = piece.get(i).minus(piece.get(i - 1)).unit();
            travelled += piece.get(i).distance(piece.get(i - 1));
            for (; next < travelled; next += pitch) {
                marks.add(Strokes.arrow(piece.get(i).plus(heading.times(next - travelled + 5)), heading, pen));
            }
        }
    }
}
