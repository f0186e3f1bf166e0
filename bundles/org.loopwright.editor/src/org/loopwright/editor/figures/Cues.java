package org.loopwright.editor.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.edits.Spot;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.typeset.Typesetter;

/** The marks that the editor adds to a diagram: selection, ports under the pointer, guides and loose wires. */
public final class Cues {
    private static final Pen ACCENT = Pen.solid(Ink.SELECTION, 2);
    private static final Pen THIN = Pen.solid(Ink.SELECTION, 1);
    private static final Pen DASHED = Pen.dashed(Ink.SELECTION, 1);
    private static final double PORT_RADIUS = 4;
    private static final double HANDLE_SIZE = 6;
    private static final double HALO_RADIUS = 14;
    private static final double GUIDE_OVERHANG = 40;

    private Cues() {}

    /** An item as it looks when selected. */
    public static Drawing selected(DrawnPage sheet, String id) {
        List<Mark> marks = new ArrayList<>();
        if (sheet.isElement(id)) {
            marks.addAll(sheet.drawing(id).marks());
            Box body = sheet.body(id);
            boolean round = Picker.isRound(sheet.diagram().element(id));
            Outline halo =
                    round ? Outline.circle(body.centre(), body.width() / 2 + 3) : Outline.rectangle(body.grown(3));
            marks.add(new Mark.Stroke(halo, ACCENT));
            return new Drawing(marks);
        }
        sheet.drawing(id).marks().forEach(mark -> marks.add(accented(mark)));
        return new Drawing(marks);
    }

    /** Where a selected connection can be taken hold of: its ends, and the middle of each segment of a wire. */
    public static Drawing handles(DrawnPage sheet, String connectionId) {
        List<Mark> marks = new ArrayList<>();
        Picker picker = new Picker(sheet);
        Stream.of(true, false).forEach(source -> marks.addAll(port(picker.grip(connectionId, source), false)));
        List<Point> line = sheet.line(connectionId);
        for (int i = 1; i < line.size() && !sheet.isGraph(); i++) {
            if (PageGrid.distance(line.get(i - 1), line.get(i)) > 4 * HANDLE_SIZE) {
                var middle = Positions.drawn(line.get(i - 1)).towards(Positions.drawn(line.get(i)), 0.5);
                marks.add(
                        new Mark.Fill(Outline.rectangle(Box.around(middle, HANDLE_SIZE, HANDLE_SIZE)), Ink.SELECTION));
            }
        }
        return new Drawing(marks);
    }

    private static Mark accented(Mark mark) {
        if (mark instanceof Mark.Stroke stroke) {
            return new Mark.Stroke(stroke.outline(), ACCENT);
        }
        return mark instanceof Mark.Fill fill && fill.ink() == Ink.LINE
                ? new Mark.Fill(fill.outline(), Ink.SELECTION)
                : mark;
    }

    /** What a press at this spot would take hold of, and the ports near it. */
    public static Drawing hover(DrawnPage sheet, Spot spot, boolean selected) {
        List<Mark> marks = new ArrayList<>();
        if (spot instanceof Spot.Sign) {
            sheet.sign(spot.id()).ifPresent(box -> marks.add(new Mark.Stroke(Outline.circle(box.centre(), 8), THIN)));
        } else if (spot instanceof Spot.End || spot instanceof Spot.Line && !selected && !sheet.isGraph()) {
            marks.addAll(port(spot.at(), spot instanceof Spot.End));
        } else if (sheet.isElement(spot.id())) {
            Element element = sheet.diagram().element(spot.id());
            if (element instanceof Node) {
                Outline ring = Outline.circle(Positions.centre(element), HALO_RADIUS);
                marks.add(new Mark.Stroke(ring, spot instanceof Spot.Pin ? Pen.solid(Ink.SELECTION, 3) : DASHED));
            } else if (!(element instanceof TakeOff) && !(spot instanceof Spot.Pin)) {
                new Picker(sheet).pins(element).forEach(pin -> marks.addAll(port(pin.at(), false)));
            } else if (spot instanceof Spot.Pin) {
                marks.addAll(port(spot.at(), true));
            }
        }
        return new Drawing(marks);
    }

    /** A connection that is being drawn and has met nothing yet. */
    public static Drawing looseWire(DrawnPage sheet, Spot start, Point end) {
        Point from = start.at();
        boolean leavesUpright = start instanceof Spot.Line line
                ? sheet.line(line.id()).get(line.segment()).y()
                        == sheet.line(line.id()).get(line.segment() + 1).y()
                : sheet.isElement(start.id()) && sheet.body(start.id()).centre().x() == from.x();
        Point corner = leavesUpright ? new Point(from.x(), end.y()) : new Point(end.x(), from.y());
        List<Mark> marks = new ArrayList<>();
        marks.add(sheet.isGraph() ? line(DASHED, from, end) : line(DASHED, from, corner, end));
        marks.addAll(port(from, true));
        marks.addAll(port(end, false));
        return new Drawing(marks);
    }

    public static Drawing guides(Snap snap) {
        List<Mark> marks = new ArrayList<>();
        for (Point other : snap.guides()) {
            var from = Positions.drawn(snap.centre());
            var to = Positions.drawn(other);
            var overhang = to.minus(from).unit().times(GUIDE_OVERHANG);
            marks.add(new Mark.Stroke(Outline.polyline(List.of(from.minus(overhang), to.plus(overhang))), DASHED));
        }
        return new Drawing(marks);
    }

    /** A ring round the spot at which the keyboard aims, or at which an element is about to be added. */
    public static Drawing target(Point at) {
        return Drawing.of(new Mark.Stroke(Outline.circle(Positions.drawn(at), HALO_RADIUS + 2), ACCENT));
    }

    public static Drawing marquee(Box box) {
        return Drawing.of(new Mark.Stroke(Outline.rectangle(box), DASHED));
    }

    /** Lines of advice, centred on a point. */
    public static Drawing advice(Point centre, String... lines) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            var at = Positions.drawn(centre).plus(0, 26 * (i - lines.length / 2.0));
            marks.add(Mark.Label.centred(Typesetter.text(lines[i], Typesetter.TEXT_SIZE), at, Ink.MUTED));
        }
        return new Drawing(marks);
    }

    private static Mark line(Pen pen, Point... points) {
        return new Mark.Stroke(
                Outline.polyline(Stream.of(points).map(Positions::drawn).toList()), pen);
    }

    private static List<Mark> port(Point at, boolean filled) {
        Outline circle = Outline.circle(Positions.drawn(at), PORT_RADIUS);
        return List.of(
                new Mark.Fill(circle, filled ? Ink.SELECTION : Ink.PAPER),
                new Mark.Stroke(circle, Pen.solid(Ink.SELECTION, 1.5)));
    }
}
