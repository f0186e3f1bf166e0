package org.loopwright.notation.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.scene.Strokes;
import org.loopwright.notation.typeset.Typesetter;

/** The key to a plot, in rows above the panels, where it hides nothing. */
record Legend(List<Mark> marks, double height) {

    private static final double ROW = 16;
    private static final double SAMPLE = 20;
    private static final double GAP = 12;
    private static final int MOST_ROWS = 4;

    /** Lays the legend out from the top left of an area. Panels with one curve each need none. */
    static Legend of(Plot plot, Box area) {
        Map<String, List<Mark>> samples = new LinkedHashMap<>();
        boolean needed = false;
        for (Panel panel : plot.panels()) {
            Map<String, List<Mark>> own = new LinkedHashMap<>();
            panel.layers().forEach(layer -> addSample(own, layer));
            own.remove("");
            needed |=
                    own.size() > 1 || !own.isEmpty() && panel.layers().stream().noneMatch(Curve.class::isInstance);
            own.forEach(samples::putIfAbsent);
        }
        List<Mark> marks = new ArrayList<>();
        double x = 0;
        int row = 0;
        for (var sample :
                needed ? samples.entrySet() : Map.<String, List<Mark>>of().entrySet()) {
            Lettering name = Typesetter.text(Typesetter.withMinusSigns(sample.getKey()), Axes.NUMBER_SIZE);
            if (x > 0 && x + SAMPLE + name.width() > area.width()) {
                x = 0;
                row++;
            }
            if (row == MOST_ROWS) {
                return new Legend(marks, row * ROW);
            }
            PagePoint start = new PagePoint(area.x() + x, area.y() + (row + 0.5) * ROW);
            marks.addAll(new Drawing(sample.getValue())
                    .moved(start.x() + SAMPLE / 2 - 2, start.y())
                    .marks());
            marks.add(Mark.Label.centred(name, start.plus(SAMPLE + name.width() / 2, 0), Ink.TEXT));
            x += SAMPLE + name.width() + GAP;
        }
        return new Legend(marks, marks.isEmpty() ? 0 : (row + 1) * ROW);
    }

    private static void addSample(Map<String, List<Mark>> samples, Layer layer) {
        PagePoint origin = new PagePoint(0, 0);
        if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID) {
            samples.putIfAbsent(
                    curve.name(),
                    List.of(Strokes.line(new PagePoint(-7, 0), new PagePoint(7, 0), PlotStyles.pen(curve))));
        } else if (layer instanceof Points points && points.x().length > 0) {
            samples.putIfAbsent(points.name(), PlotStyles.of(points.glyph(), origin, Ink.curve(points.colour())));
        } else if (layer instanceof Handles handles && handles.x().length > 0) {
            samples.putIfAbsent(handles.name(), PlotStyles.of(Glyph.SQUARE, origin, PlotStyles.HANDLE));
        } else if (layer instanceof Region region) {
            Outline patch = Outline.rectangle(Box.around(origin, 14, 10));
            samples.putIfAbsent(region.name(), List.of(new Mark.Fill(patch, PlotStyles.shade(region.colour()))));
        }
    }
}
