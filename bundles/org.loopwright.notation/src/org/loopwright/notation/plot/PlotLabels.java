package org.loopwright.notation.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.scene.Strokes;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Places the labels of a panel where they cover least. A label keeps away from other labelled points, and gets a leader
 * line if it would otherwise be unclear which point it names.
 */
final class PlotLabels {
    private static final int[][] AROUND = {{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};
    private static final double[] GAPS = {5, 12, 20, 30};
    private static final double FAINT_GAP = 3;
    private static final double FAINT_SIZE = 9.5;

    /** In a panel of fewer square pixels, labels are set smaller, and one that would cover another is left out. */
    private static final double SMALL_PANEL = 30_000;

    private static final double FARTHEST_WITHOUT_LEADER = 10;

    /** A label that waits for all lines to be drawn, and the points beside which it may stand. */
    private record Wish(Lettering text, List<PagePoint> near) {
        Box box(PagePoint centre) {
            return Box.around(centre, text.width(), text.height());
        }

        PagePoint nearestTo(Box box) {
            return Collections.min(near, Comparator.comparingDouble(point -> distance(point, box)));
        }
    }

    private final Box area;
    private final LabelPlacer labels = new LabelPlacer();
    private final List<Box> glyphs = new ArrayList<>();
    private final List<Wish> firm = new ArrayList<>();
    private final List<Wish> faint = new ArrayList<>();

    PlotLabels(Box panel) {
        area = panel.grown(-2);
    }

    void occupy(Box glyph) {
        labels.occupy(glyph);
        glyphs.add(glyph);
    }

    void occupy(List<PagePoint> line) {
        labels.occupy(line);
    }

    void add(String text, PagePoint... near) {
        wish(text, isSmall() ? FAINT_SIZE : Axes.NUMBER_SIZE, near).ifPresent(firm::add);
    }

    /** Adds a label that is left out if there is no room. */
    void addFaint(String text, PagePoint... near) {
        wish(text, FAINT_SIZE, near).ifPresent(faint::add);
    }

    List<Mark> place() {
        List<Mark> marks = new ArrayList<>();
        List<Box> taken = new ArrayList<>();
        for (Wish wish : firm) {
            List<PagePoint> places = places(wish, GAPS);
            places.removeIf(place -> isSmall() && taken.stream().anyMatch(wish.box(place)::intersects));
            if (places.isEmpty()) {
                continue;
            }
            places.sort(Comparator.comparing(place -> misleads(wish, wish.box(place))));
            Mark.Label label = labels.place(wish.text(), Ink.TEXT, places);
            backing(label.bounds()).ifPresent(paper -> marks.add(0, paper));
            leader(wish, label.bounds()).ifPresent(marks::add);
            marks.add(label);
            taken.add(label.bounds());
        }
        for (Wish wish : faint) {
            List<PagePoint> places = places(wish, FAINT_GAP);
            places.removeIf(place -> labels.covered(wish.box(place)) > 0);
            if (!places.isEmpty()) {
                marks.add(labels.place(wish.text(), Ink.MUTED, places));
            }
        }
        return marks;
    }

    private boolean isSmall() {
        return area.width() * area.height() < SMALL_PANEL;
    }

    private static Optional<Wish> wish(String text, double size, PagePoint... near) {
        return text.isBlank()
                ? Optional.empty()
                : Optional.of(new Wish(Typesetter.text(Typesetter.withMinusSigns(text), size), List.of(near)));
    }

    private List<PagePoint> places(Wish wish, double... gaps) {
        Lettering text = wish.text();
        Box room = Box.around(
                area.centre(), Math.max(0, area.width() - text.width()), Math.max(0, area.height() - text.height()));
        List<PagePoint> places = new ArrayList<>();
        for (double gap : gaps) {
            for (PagePoint near : wish.near()) {
                for (int[] step : AROUND) {
                    places.add(Clipping.inside(LabelPlacer.beside(near, text, step[0], step[1], gap), room));
                }
            }
        }
        return places;
    }

    /** Whether a label in this box is at least as near to another label's point as to its own. */
    private boolean misleads(Wish wish, Box box) {
        double own = distance(wish.nearestTo(box), box);
        return firm.stream().anyMatch(other -> other != wish && distance(other.nearestTo(box), box) <= own);
    }

    /** Paper behind a label that found no place clear of curves. It never hides a marked point. */
    private Optional<Mark> backing(Box label) {
        Box box = label.grown(1);
        return labels.linesThrough(label) > 0 && glyphs.stream().noneMatch(box::intersects)
                ? Optional.of(new Mark.Fill(Outline.rectangle(box), Ink.PAPER))
                : Optional.empty();
    }

    private Optional<Mark> leader(Wish wish, Box box) {
        PagePoint from = wish.nearestTo(box);
        if (distance(from, box) <= FARTHEST_WITHOUT_LEADER) {
            return Optional.empty();
        }
        PagePoint to = Clipping.inside(from, box.grown(1));
        labels.occupy(List.of(from, to));
        return Optional.of(Strokes.line(from, to, Pen.solid(Ink.TEXT, 0.6)));
    }

    private static double distance(PagePoint point, Box box) {
        return point.distance(Clipping.inside(point, box));
    }
}
