package org.loopwright.notation.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.plot.Span;

/** Chooses the ends of axes that a plot leaves open, so that the data fit. */
final class AxisFitting {

    private static final double MARGIN = 0.08;

    /** The pixels that a label needs above its point. */
    private static final double HEADROOM = 26;

    private AxisFitting() {}

    /** Time and frequency run from edge to edge; a plane gets a margin. */
    static Range x(Plot plot) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        boolean plane = false;
        for (Panel panel : plot.panels()) {
            visit(panel.layers(), (x, y) -> include(values, x, plot.x()));
            plane |= panel.equalAxes() || panel.layers().stream().noneMatch(Curve.class::isInstance);
        }
        return range(plot.x(), values, plane ? MARGIN : 0);
    }

    /** Fits what lies within the horizontal range into a height in pixels, with room for a label above a peak. */
    static Range y(Panel panel, Range visible, double height) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        visit(panel.layers(), (x, y) -> {
            if (x.isNaN() || visible.contains(x)) {
                include(values, y, panel.y());
            }
        });
        double headroom = (values.getMax() - values.getMin()) * Math.min(2 * MARGIN, HEADROOM / height - MARGIN / 2);
        for (Layer layer : panel.layers()) {
            if (layer instanceof Callout callout
                    && visible.contains(callout.x())
                    && !panel.y().logarithmic()) {
                include(values, callout.y() + headroom, panel.y());
            }
        }
        return range(panel.y(), values, MARGIN);
    }

    private static void include(DoubleSummaryStatistics values, double value, Axis axis) {
        double warped = axis.logarithmic() ? Math.log10(value) : value;
        if (Math.abs(warped) < (axis.logarithmic() ? 99 : 1e99)) {
            values.accept(warped);
        }
    }

    private static Range range(Axis axis, DoubleSummaryStatistics values, double margin) {
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 0 : values.getMax();
        double pad = Scale.canShow(new Range(low, high), false)
                ? margin * (high - low)
                : Math.max(1, MARGIN * Math.abs(low));
        Range fitted = axis.logarithmic()
                ? new Range(Math.pow(10, low - pad), Math.pow(10, high + pad))
                : new Range(low - pad, high + pad);
        Range chosen = new Range(
                Double.isNaN(axis.min()) ? fitted.min() : axis.min(),
                Double.isNaN(axis.max()) ? fitted.max() : axis.max());
        if (Scale.canShow(chosen, axis.logarithmic())) {
            return chosen;
        }
        return Scale.canShow(fitted, axis.logarithmic()) ? fitted : new Range(1, 10);
    }

    /** Passes on every point that counts as data; a guide has NaN for the coordinate that it lacks. */
    private static void visit(List<Layer> layers, BiConsumer<Double, Double> point) {
        for (Layer layer : layers) {
            if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID) {
                visit(curve.x(), curve.y(), point);
                point.accept(Double.NaN, curve.style() == Curve.Style.STEMS ? 0 : Double.NaN);
            } else if (layer instanceof Points points) {
                visit(points.x(), points.y(), point);
            } else if (layer instanceof Handles handles) {
                visit(handles.x(), handles.y(), point);
            } else if (layer instanceof Region region) {
                visit(region.x(), region.y(), point);
            } else if (layer instanceof Callout callout) {
                point.accept(callout.x(), callout.y());
            } else if (layer instanceof Span span) {
                point.accept(span.x1(), span.y1());
                point.accept(span.x2(), span.y2());
            } else if (layer instanceof Guide guide) {
                point.accept(
                        guide.vertical() ? guide.position() : Double.NaN,
                        guide.vertical() ? Double.NaN : guide.position());
            }
        }
    }

    private static void visit(double[] xs, double[] ys, BiConsumer<Double, Double> point) {
        for (int i = 0; i < Math.min(xs.length, ys.length); i++) {
            point.accept(xs[i], ys[i]);
        }
    }
}
