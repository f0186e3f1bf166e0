package org.loopwright.notation.scene;

import java.util.List;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;

/** The pens and small marks that diagrams and plots share. */
public final class Strokes {

    static final double ARROW_LENGTH = 9;
    static final double DOT_RADIUS = 3.5;

    private static final Pen PLAIN = Pen.solid(Ink.LINE, 1.2);
    private static final Pen LIT = Pen.solid(Ink.HIGHLIGHT, 2.4);
    private static final double ARROW_HALF_WIDTH = 3.6;

    private Strokes() {}

    static Pen pen(boolean lit) {
        return lit ? LIT : PLAIN;
    }

    /** A sampled signal is dashed. */
    static Pen pen(boolean lit, boolean sampled) {
        Pen pen = pen(lit);
        return sampled ? Pen.dashed(pen.ink(), pen.width()) : pen;
    }

    static Ink text(boolean lit) {
        return lit ? Ink.HIGHLIGHT : Ink.TEXT;
    }

    public static Mark line(PagePoint from, PagePoint to, Pen pen) {
        return new Mark.Stroke(Outline.polyline(List.of(from, to)), pen);
    }

    public static Mark dot(PagePoint centre, Ink ink) {
        return new Mark.Fill(Outline.circle(centre, DOT_RADIUS), ink);
    }

    /** An arrowhead that points along the unit vector {@code heading}, wide enough for the pen. */
    public static Mark arrow(PagePoint tip, PagePoint heading, Pen pen) {
        PagePoint base = tip.minus(heading.times(ARROW_LENGTH));
        PagePoint wing = heading.left().times(ARROW_HALF_WIDTH + (pen.width() - PLAIN.width()) / 2);
        return new Mark.Fill(Outline.polygon(tip, base.plus(wing), base.minus(wing)), pen.ink());
    }

    /** A short stroke across a connection, which marks where the loop is broken. */
    static List<Mark> cut(PagePoint at, PagePoint heading) {
        Pen pen = Pen.solid(Ink.SELECTION, 1.6);
        PagePoint slant = heading.left().times(7).plus(heading.times(3));
        PagePoint first = at.minus(heading.times(2.5));
        PagePoint second = at.plus(heading.times(2.5));
        return List.of(
                line(first.minus(slant), first.plus(slant), pen), line(second.minus(slant), second.plus(slant), pen));
    }
}
