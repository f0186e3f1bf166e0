package org.loopwright.notation.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.plot.Span;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.scene.Strokes;

/** Draws the layers of one panel, and then their labels. */
final class LayerDrawer {

    private static final double SMALL_DOT = 1.6;

    private final PanelFrame frame;
    private final List<Mark> marks = new ArrayList<>();
    private final PlotLabels labels;

    private LayerDrawer(PanelFrame frame) {
        this.frame = frame;
        labels = new PlotLabels(frame.area());
    }

    static List<Mark> draw(List<Layer> layers, PanelFrame frame) {
        LayerDrawer drawn = new LayerDrawer(frame);
        layers.forEach(drawn::draw);
        drawn.marks.addAll(drawn.labels.place());
        return drawn.marks;
    }

    private void draw(Layer layer) {
        if (layer instanceof Curve curve) {
            curve(curve);
        } else if (layer instanceof Region region) {
            marks.add(CurveDrawer.region(region, frame));
        } else if (layer instanceof Points points) {
            points(points.x(), points.y(), points.glyph(), Ink.curve(points.colour()));
        } else if (layer instanceof Handles handles) {
            points(handles.x(), handles.y(), Glyph.SQUARE, PlotStyles.HANDLE);
        } else if (layer instanceof Callout callout) {
            point(frame.pixel(callout.x(), callout.y()), callout.glyph(), Ink.TEXT, callout.label());
        } else if (layer instanceof Guide guide) {
            guide(guide);
        } else if (layer instanceof Span span) {
            span(span);
        }
    }

    private void curve(Curve curve) {
        List<List<PagePoint>> pieces = CurveDrawer.pieces(curve, frame);
        marks.addAll(CurveDrawer.curve(curve, pieces, frame));
        if (curve.style() != Curve.Style.GRID) {
            pieces.forEach(labels::occupy);
        } else if (!pieces.isEmpty()) {
            labels.addFaint(curve.name(), pieces.get(0).get(0));
        }
    }

    private void points(double[] xs, double[] ys, Glyph glyph, Ink ink) {
        if (glyph == Glyph.DOT && isCrowded(xs, ys)) {
            IntStream.range(0, xs.length)
                    .mapToObj(i -> frame.pixel(xs[i], ys[i]))
                    .filter(frame.area()::contains)
                    .forEach(at -> marks.add(new Mark.Fill(Outline.circle(at, SMALL_DOT), ink)));
            return;
        }
        Map<PagePoint, Integer> multiplicities = new LinkedHashMap<>();
        for (int i = 0; i < xs.length; i++) {
            multiplicities.merge(new PagePoint(xs[i], ys[i]), 1, Integer::sum);
        }
        multiplicities.forEach((value, count) ->
                point(frame.pixel(value.x(), value.y()), glyph, ink, count > 1 ? "(" + count + ")" : ""));
    }

    /** Whether dots of the usual size would merge into a band, as the samples of a long response do in a narrow pane. */
    private boolean isCrowded(double[] xs, double[] ys) {
        long visible = IntStream.range(0, xs.length)
                .filter(i -> frame.area().contains(frame.pixel(xs[i], ys[i])))
                .count();
        return visible * 2 * PlotStyles.RADIUS > frame.area().width();
    }

    private void point(PagePoint at, Glyph glyph, Ink ink, String label) {
        if (frame.area().grown(1).contains(at)) {
            marks.addAll(PlotStyles.of(glyph, at, ink));
            labels.occupy(Box.around(at, PlotStyles.RADIUS, PlotStyles.RADIUS));
            labels.add(label, at);
        }
    }

    private void guide(Guide guide) {
        Box area = frame.area();
        double at = (guide.vertical() ? frame.x() : frame.y()).pixel(guide.position());
        PagePoint start = guide.vertical() ? new PagePoint(at, area.bottom()) : new PagePoint(area.right(), at);
        PagePoint end = guide.vertical() ? new PagePoint(at, area.y()) : new PagePoint(area.x(), at);
        if (area.contains(start)) {
            marks.add(Strokes.line(start, end, Pen.solid(Ink.GUIDE, 1)));
            labels.occupy(List.of(start, end));
            labels.addFaint(guide.label(), start, end, start.towards(end, 0.25), start.towards(end, 0.5));
        }
    }

    private void span(Span span) {
        Pen pen = Pen.solid(Ink.HIGHLIGHT, 1.6);
        List<PagePoint> ends = List.of(frame.pixel(span.x1(), span.y1()), frame.pixel(span.x2(), span.y2()));
        for (List<PagePoint> bar : Clipping.pieces(ends, frame.area())) {
            PagePoint a = bar.get(0);
            PagePoint b = bar.get(1);
            PagePoint serif = b.minus(a).unit().left().times(3.5);
            marks.add(Strokes.line(a, b, pen));
            ends.stream()
                    .filter(frame.area()::contains)
                    .forEach(end -> marks.add(Strokes.line(end.minus(serif), end.plus(serif), pen)));
            labels.occupy(bar);
            labels.add(span.label(), a.towards(b, 0.5), a, b);
        }
    }
}
