package org.loopwright.views.plot;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Points;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.plot.PanelFrame;
import org.loopwright.notation.plot.Scale;

/** One computed point of a plot, and how many pixels it is from the pointer. */
record CurveSample(String name, double x, double y, Optional<Curve.Trace> trace, int index, double distance) {
    /** A marked point, such as a pole, wins over a curve that is no nearer by this many pixels. */
    private static final int MARK_ADVANTAGE = 6;

    static Optional<CurveSample> nearest(Panel panel, PanelFrame frame, PagePoint pointer, double reach) {
        Optional<CurveSample> best = Optional.empty();
        double limit = reach;
        for (Layer layer : panel.layers()) {
            Optional<CurveSample> sample = nearest(layer, frame, pointer);
            double advantage = layer instanceof Curve ? 0 : MARK_ADVANTAGE;
            if (sample.isPresent() && sample.get().distance() - advantage < limit) {
                best = sample;
                limit = sample.get().distance() - advantage;
            }
        }
        return best;
    }

    static Optional<CurveSample> nearest(Layer layer, PanelFrame frame, PagePoint pointer) {
        if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID) {
            return nearest(curve, frame, pointer);
        } else if (layer instanceof Points points) {
            return nearest(Curve.of(points.name(), points.x(), points.y()), frame, pointer);
        } else if (layer instanceof Handles handles) {
            return nearest(Curve.of(handles.name(), handles.x(), handles.y()), frame, pointer);
        } else if (layer instanceof Callout callout) {
            return nearest(
                    Curve.of(callout.label(), new double[] {callout.x()}, new double[] {callout.y()}), frame, pointer);
        }
        return Optional.empty();
    }

    /** The point straight above or below the pointer on the nearest of those curves that are graphs of functions. */
    static Optional<CurveSample> inLine(Panel panel, PanelFrame frame, PagePoint pointer, double reach) {
        PanelFrame flat = new PanelFrame(
                frame.area(), frame.x(), new Scale(frame.y().range(), frame.y().logarithmic(), 0, 0));
        return curves(panel)
                .filter(curve -> !panel.equalAxes() && traceOf(curve).isEmpty() && curve.style() != Curve.Style.GRID)
                .flatMap(curve -> nearest(curve, flat, new PagePoint(pointer.x(), 0)).stream())
                .filter(sample -> sample.distance() < reach)
                .min(Comparator.comparingDouble(sample -> Math.abs(frame.y().pixel(sample.y()) - pointer.y())));
    }

    static Stream<Curve> curves(Panel panel) {
        return panel.layers().stream().filter(Curve.class::isInstance).map(Curve.class::cast);
    }

    static Optional<Curve.Trace> traceOf(Curve curve) {
        Curve.Trace trace = curve.trace();
        return trace == null ? Optional.empty() : Optional.of(trace);
    }

    /** The value of the quantity that runs along the curve. */
    double along() {
        return trace.orElseThrow().values()[index];
    }

    private static Optional<CurveSample> nearest(Curve curve, PanelFrame frame, PagePoint pointer) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < curve.x().length; i++) {
            double dx = frame.x().pixel(curve.x()[i]) - pointer.x();
            double dy = frame.y().pixel(curve.y()[i]) - pointer.y();
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                best = i;
            }
        }
        return best < 0
                ? Optional.empty()
                : Optional.of(new CurveSample(
                        curve.name(), curve.x()[best], curve.y()[best], traceOf(curve), best, Math.sqrt(least)));
    }
}
