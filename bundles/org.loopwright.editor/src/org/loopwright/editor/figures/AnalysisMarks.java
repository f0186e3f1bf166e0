package org.loopwright.editor.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Signals;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.Strokes;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Marks where analyses measure from and to, and where they open a loop: an arrow into the line, an arrow out of it,
 * and an open switch. They belong to the editor, so no export has them.
 */
public final class AnalysisMarks {

    private static final Pen PEN = Pen.solid(Ink.SELECTION, 1.4);
    private static final Pen SWITCH = Pen.solid(Ink.ERROR, 1.6);
    private static final double TAG_SIZE = 11;
    private static final double STEM = 20;
    private static final double HALF_GAP = 7;

    /** How far apart the marks on one line stand, if it has the room. */
    private static final double PITCH = 30;

    /** A point of a line and the direction of the signal there. */
    private record Station(PagePoint at, PagePoint heading) {}

    private final DrawnPage sheet;
    private final AnalysisPoints points;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    private AnalysisMarks(DrawnPage sheet, AnalysisPoints points) {
        this.sheet = sheet;
        this.points = points;
    }

    /** @param from with {@code to}, the names that the analyses give the two signals */
    public static Drawing of(DrawnPage sheet, AnalysisPoints points, String from, String to) {
        AnalysisMarks maker = new AnalysisMarks(sheet, points);
        points.opened().stream().filter(sheet::has).forEach(maker::opening);
        maker.measuring(points.to(), "to", to, false);
        maker.measuring(points.from(), "from", from, true);
        return new Drawing(maker.marks);
    }

    private void opening(String id) {
        Station station = station(id, 0);
        PagePoint along = station.heading().times(HALF_GAP);
        PagePoint hinge = station.at().minus(along);
        PagePoint contact = station.at().plus(along);
        PagePoint up = station.heading().left().times(station.heading().left().y() > 0 ? -9 : 9);
        marks.add(Strokes.line(hinge, contact, Pen.solid(Ink.PAPER, 5)));
        marks.add(Strokes.line(hinge, contact.plus(up), SWITCH));
        for (PagePoint end : List.of(hinge, contact)) {
            marks.add(new Mark.Fill(Outline.circle(end, 2.2), Ink.PAPER));
            marks.add(new Mark.Stroke(Outline.circle(end, 2.2), Pen.solid(Ink.ERROR, 1.2)));
        }
    }

    private void measuring(AnalysisPoints.Place place, String word, String signal, boolean inwards) {
        if (sheet.has(place.connection())) {
            arrow(station(place.connection(), inwards ? 1 : -1), word + " " + signal, inwards);
        } else if (!place.signal().isEmpty() && sheet.page().isEmpty()) {
            Signals.carrier(sheet.diagram(), place.signal()).ifPresent(item -> {
                if (item instanceof Connection) {
                    arrow(station(item.id(), inwards ? 1 : -1), word, inwards);
                } else {
                    tag(sheet.extent(item.id()), word);
                }
            });
        }
    }

    private void tag(Box box, String word) {
        Lettering text = Typesetter.text(word, TAG_SIZE);
        marks.add(Mark.Label.centred(
                text, box.centre().plus(0, -(box.height() + text.height()) / 2 - 1), Ink.SELECTION));
    }

    /** The arrow stands on the side of the line where its words cover least, and below if both are free. */
    private void arrow(Station station, String words, boolean inwards) {
        Lettering text = Typesetter.text(words, TAG_SIZE);
        PagePoint left = station.heading().left();
        PagePoint below = left.y() < 0 ? left.times(-1) : left;
        PagePoint side = Stream.of(below, below.times(-1))
                .min(Comparator.comparingLong(
                        way -> covered(label(text, station.at(), way).bounds())))
                .orElseThrow();
        PagePoint near = station.at().plus(side.times(inwards ? 3 : 0));
        PagePoint far = station.at().plus(side.times(STEM));
        marks.add(Strokes.line(near.plus(side.times(inwards ? 4 : 0)), far.minus(side.times(inwards ? 0 : 4)), PEN));
        marks.add(inwards ? Strokes.arrow(near, side.times(-1), PEN) : Strokes.arrow(far, side, PEN));
        marks.add(new Mark.Fill(Outline.circle(station.at(), 3), inwards ? Ink.PAPER : Ink.SELECTION));
        marks.add(new Mark.Stroke(Outline.circle(station.at(), 3), PEN));
        Mark label = label(text, station.at(), side);
        marks.add(label);
        taken.add(label.bounds());
    }

    private static Mark label(Lettering text, PagePoint at, PagePoint side) {
        double reach = (Math.abs(side.x()) * text.width() + Math.abs(side.y()) * text.height()) / 2;
        return Mark.Label.centred(text, at.plus(side.times(STEM + 2 + reach)), Ink.SELECTION);
    }

    private long covered(Box box) {
        return sheet.ink().filter(box::intersects).count()
                + 2 * taken.stream().filter(box.grown(2)::intersects).count();
    }

    /**
     * Where a mark stands: on a wire's longest run, and on a branch between its arrow and its target.
     *
     * @param order -1, 0 or 1: its place among the marks of one connection, in the direction of the signal
     */
    private Station station(String id, int order) {
        List<PagePoint> route = sheet.scene().link(id).route();
        double length = Polylines.length(route);
        double middle = 0.75 * length;
        double room = length / 2 - 2 * HALF_GAP;
        if (!sheet.isGraph()) {
            int longest = IntStream.range(1, route.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> route.get(i).distance(route.get(i - 1))))
                    .orElseThrow();
            room = route.get(longest).distance(route.get(longest - 1)) - (longest == route.size() - 1 ? 8 : 0);
            middle = Polylines.length(route.subList(0, longest)) + room / 2;
        }
        boolean broken = id.equals(sheet.look().loopBreak()) && !sheet.isGraph();
        if (broken) {
            // The two strokes of the loop break have the middle.
            room /= 2;
            middle -= room / 2;
        }
        boolean alone = Stream.concat(
                                points.opened().stream(),
                                Stream.of(
                                        points.from().connection(), points.to().connection()))
                        .filter(id::equals)
                        .count()
                <= 1;
        return along(route, middle + (alone ? 0 : order * Math.min(PITCH, 0.4 * room)));
    }

    private static Station along(List<PagePoint> route, double distance) {
        int end = 1;
        double left = distance;
        while (end < route.size() - 1 && left > route.get(end).distance(route.get(end - 1))) {
            left -= route.get(end).distance(route.get(end - 1));
            end++;
        }
        PagePoint heading = route.get(end).minus(route.get(end - 1)).unit();
        return new Station(route.get(end - 1).plus(heading.times(left)), heading);
    }
}
