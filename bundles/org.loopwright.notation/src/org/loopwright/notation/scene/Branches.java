package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.routing.Arc;
import org.loopwright.notation.routing.Curves;
import org.loopwright.notation.routing.Labels;
import org.loopwright.notation.routing.Obstacle;

/** Bends and draws the branches of a signal-flow graph, each with an arrow and its gain at the middle. */
final class Branches {

    private static final int MOST_AVOIDED = 200;

    private final Look look;

    private final Memo memo;
    private final List<Branch> branches;
    private final List<Lettering> gains = new ArrayList<>();
    private final List<Curves.Span> spans = new ArrayList<>();

    Branches(Diagram diagram, Look look, Memo memo) {
        this.look = look;
        this.memo = memo;

        branches = diagram.connections(Branch.class);
        for (Branch branch : branches) {
            Lettering gain = Inscriptions.gain(branch, look);
            gains.add(gain);
            spans.add(new Curves.Span(
                    branch.id(),
                    Positions.centre(diagram.element(branch.source().element())),
                    Positions.centre(diagram.element(branch.target().element())),
                    branch.bend(),
                    gain.width(),
                    gain.height()));
        }
    }

    Curves bend(List<Obstacle> obstacles, Curves previous) {
        return branches.isEmpty() ? Curves.NONE : previous.next(obstacles, spans);
    }

    List<Link> draw(Curves curves, Labels labels) {
        List<Link> links = IntStream.range(0, branches.size())
                .mapToObj(i -> link(branches.get(i), curves.of(spans.get(i))))
                .toList();
        for (Link link : links) {
            // Among hundreds of curves no label finds a free place, and looking for one would slow a drag.
            if (links.size() <= MOST_AVOIDED) {
                labels.occupy(link.route());
            }
            labels.occupy(Box.around(link.middle(), 8, 8));
            Point start = link.route().get(0);
            if (start.equals(link.route().get(link.route().size() - 1))) {
                // A name inside a self-loop would be read as its gain.
                labels.occupy(List.of(start, link.middle()));
            }
        }
        return IntStream.range(0, branches.size())
                .mapToObj(i -> links.get(i).withLabel(gain(i, curves.of(spans.get(i)), labels)))
                .toList();
    }

    private Link link(Branch branch, Arc arc) {
        List<?> inputs = List.of(arc, look.highlighted().contains(branch.id()), look.loopBreak());
        return memo.get(branch.id(), Link.class, inputs, () -> draw(branch, arc));
    }

    private Link draw(Branch branch, Arc arc) {
        Pen pen = Strokes.pen(look.highlighted().contains(branch.id()));
        Point tip = arc.middle().plus(arc.heading().times(Strokes.ARROW_LENGTH * 0.6));
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Stroke(arc.outline(), pen), Strokes.arrow(tip, arc.heading(), pen)));
        if (branch.id().equals(look.loopBreak())) {
            marks.addAll(Strokes.cut(arc.middle().minus(arc.heading().times(14)), arc.heading()));
        }
        return new Link(
                branch.id(), arc.points(), arc.middle(), Optional.empty(), Optional.empty(), new Drawing(marks));
    }

    private Mark.Label gain(int index, Arc arc, Labels labels) {
        Branch branch = branches.get(index);
        Point outside = spans.get(index).label(arc).centre();
        Point inside = arc.middle().minus(outside.minus(arc.middle()));
        List<Point> places = new ArrayList<>();
        for (double along : new double[] {0, -14, 14, -28, 28}) {
            places.add(outside.plus(arc.heading().times(along)));
            places.add(inside.plus(arc.heading().times(along)));
        }
        Ink ink = Inscriptions.parses(branch.gain())
                ? Strokes.text(look.highlighted().contains(branch.id()))
                : Ink.ERROR;
        return labels.place(gains.get(index), ink, places);
    }
}
