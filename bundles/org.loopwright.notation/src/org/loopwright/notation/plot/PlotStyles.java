package org.loopwright.notation.plot;

import java.util.List;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.scene.Strokes;

/** How the layers of a plot look, in the panel and in the legend alike. */
final class PlotStyles {

    static final double RADIUS = 4.5;

    /** Closed-loop poles stand out from the locus that they move on. */
    static final Ink HANDLE = Ink.HIGHLIGHT;

    private PlotStyles() {}

    static List<Mark> of(Glyph glyph, PagePoint at, Ink ink) {
        Pen pen = Pen.solid(ink, 1.7);
        return switch (glyph) {
            case CROSS -> crossed(at, new PagePoint(RADIUS - 0.5, RADIUS - 0.5), pen);
            case PLUS -> crossed(at, new PagePoint(RADIUS + 1, 0), pen);
            case CIRCLE -> List.of(new Mark.Stroke(Outline.circle(at, RADIUS), pen));
            case DOT -> List.of(Strokes.dot(at, ink));
            case SQUARE -> List.of(new Mark.Fill(Outline.rectangle(Box.around(at, 8, 8)), ink));
            case NONE -> List.of();
        };
    }

    static Pen pen(Curve curve) {
        return switch (curve.style()) {
            case GRID -> Pen.solid(Ink.GUIDE, 0.6);
            case DASHED -> Pen.dashed(Ink.curve(curve.colour()), 1.3);
            case STEMS -> Pen.solid(Ink.curve(curve.colour()), 1);
            case SOLID, STAIRS -> Pen.solid(Ink.curve(curve.colour()), 1.8);
        };
    }

    static Ink shade(int colour) {
        return colour % 2 == 0 ? Ink.REGION : Ink.HIGHLIGHT_FILL;
    }

    private static List<Mark> crossed(PagePoint at, PagePoint arm, Pen pen) {
        return List.of(
                Strokes.line(at.minus(arm), at.plus(arm), pen),
                Strokes.line(at.minus(arm.left()), at.plus(arm.left()), pen));
    }
}
