package org.loopwright.notation.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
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
import org.loopwright.analysis.result.FrequencyUnit;

/**
 * How the user is looking at a plot. Ranges are in the plot's own units, also while frequencies are shown in Hz.
 *
 * @param x the horizontal range, or empty for the plot's own
 * @param y the vertical ranges that have been chosen, by the number of the panel
 * @param hertz whether frequencies on the horizontal axis and along curves are shown in Hz
 */
public record PlotView(Optional<Range> x, Map<Integer, Range> y, boolean hertz) {

    public static final PlotView WHOLE = new PlotView(Optional.empty(), Map.of(), false);

    public PlotView {
        y = Map.copyOf(y);
    }

    public PlotView withX(Range range) {
        return new PlotView(Optional.of(range), y, hertz);
    }

    public PlotView withY(int panel, Range range) {
        Map<Integer, Range> ranges = new HashMap<>(y);
        ranges.put(panel, range);
        return new PlotView(x, ranges, hertz);
    }

    public PlotView withHertz(boolean shown) {
        return new PlotView(x, y, shown);
    }

    /** The plot as this view shows it, with the ranges on its axes and in the unit chosen: ready for an exporter. */
    public Plot applyTo(Plot plot) {
        double factor = factor(plot);
        Axis own = x.map(range -> plot.x().between(range.min(), range.max())).orElse(plot.x());
        Axis shown = factor == 1
                ? own
                : new Axis(
                        own.label(),
                        FrequencyUnit.HERTZ.symbol(),
                        own.logarithmic(),
                        own.min() * factor,
                        own.max() * factor);
        List<Panel> panels = IntStream.range(0, plot.panels().size())
                .mapToObj(i -> applyTo(plot.panels().get(i), i, factor))
                .toList();
        return new Plot(plot.id(), plot.title(), shown, panels);
    }

    /** What the plot's horizontal values are multiplied by when they are shown. */
    double factor(Plot plot) {
        return hertz && plot.x().unit().equals(Axis.RAD_PER_S) ? FrequencyUnit.HERTZ.of(1) : 1;
    }

    private Panel applyTo(Panel panel, int number, double factor) {
        Range range = y.get(number);
        return new Panel(
                range == null ? panel.y() : panel.y().between(range.min(), range.max()),
                panel.equalAxes(),
                !hertz
                        ? panel.layers()
                        : panel.layers().stream()
                                .map(layer -> scaled(layer, factor))
                                .toList());
    }

    private static Layer scaled(Layer layer, double factor) {
        if (layer instanceof Curve c) {
            return new Curve(
                    c.name(), times(c.x(), factor), c.y(), c.style(), c.colour(), c.arrows(), inHertz(c.trace()));
        } else if (layer instanceof Points p) {
            return new Points(p.name(), times(p.x(), factor), p.y(), p.glyph(), p.colour());
        } else if (layer instanceof Callout c) {
            return new Callout(c.label(), c.x() * factor, c.y(), c.glyph());
        } else if (layer instanceof Span s) {
            return new Span(s.label(), s.x1() * factor, s.y1(), s.x2() * factor, s.y2());
        } else if (layer instanceof Region r) {
            return new Region(r.name(), times(r.x(), factor), r.y(), r.colour());
        } else if (layer instanceof Handles h) {
            return new Handles(h.name(), times(h.x(), factor), h.y(), h.parameter());
        }
        return layer instanceof Guide g && g.vertical() ? Guide.atX(g.label(), g.position() * factor) : layer;
    }

    private static Curve.@Nullable Trace inHertz(Curve.@Nullable Trace trace) {
        return trace != null && trace.unit().equals(Axis.RAD_PER_S)
                ? new Curve.Trace(
                        trace.name(), FrequencyUnit.HERTZ.symbol(), times(trace.values(), FrequencyUnit.HERTZ.of(1)))
                : trace;
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
