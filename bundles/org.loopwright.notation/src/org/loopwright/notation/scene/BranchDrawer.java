package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.routing.BranchCurve;
import org.loopwright.notation.routing.Curves;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.routing.Obstacle;

/** Bends and draws the branches of a signal-flow graph, each with an arrow and its gain at the middle. */
final class BranchDrawer {

    private static final int MOST_AVOIDED = 200;

    private final Look look;
    private final Set<String> sampled;

    private final Diagram diagram;
    private final SceneReuse kept;
    private final List<Branch> branches;

    BranchDrawer(Diagram diagram, Look look, Set<String> sampled, SceneReuse kept) {
        this.diagram = diagram;
        this.look = look;
        this.sampled = sampled;
        this.kept = kept;
        branches = diagram.connections(Branch.class);
    }

    Curves bend(List<Obstacle> obstacles, Curves previous) {
        if (branches.isEmpty()) {
            return Curves.NONE;
        }
        Curves curves = previous.next(
                obstacles,
                branches.stream()
                        .map(branch -> kept.keeps(branch.id()) ? previous.span(branch.id()) : span(branch))
                        .toList());
        for (Branch branch : branches) {
            if (!curves.agreesWith(previous, branch.id())) {
                kept.rerouted(branch, curves.of(branch.id()).points());
            }
        }
        return curves;
    }

    List<DrawnConnection> draw(Curves curves, LabelPlacer labels) {
        List<DrawnConnection> links = new ArrayList<>(branches.size());
        for (Branch branch : branches) {
            DrawnConnection link =
                    kept.keeps(branch.id()) ? kept.link(branch.id()) : draw(branch, curves.of(branch.id()));
            occupy(link, labels);
            links.add(link);
        }
        links.replaceAll(link -> kept.keeps(link.id()) ? link : link.withLabel(gain(link.id(), curves, labels)));
        return links;
    }

    private Curves.Span span(Branch branch) {
        Lettering gain = inscription(branch);
        return new Curves.Span(
                branch.id(),
                Positions.centre(diagram.element(branch.source().element())),
                Positions.centre(diagram.element(branch.target().element())),
                branch.bend(),
                gain.width(),
                gain.height());
    }

    private void occupy(DrawnConnection link, LabelPlacer labels) {
        // Among hundreds of curves no label finds a free place, and looking for one would slow a drag.
        if (branches.size() <= MOST_AVOIDED) {
            labels.occupy(link.route());
        }
        labels.occupy(Box.around(link.middle(), 8, 8));
        labels.occupy(link.label());
        PagePoint start = link.route().get(0);
        if (start.equals(link.route().get(link.route().size() - 1))) {
            // A name inside a self-loop would be read as its gain.
            labels.occupy(List.of(start, link.middle()));
        }
    }

    private DrawnConnection draw(Branch branch, BranchCurve arc) {
        boolean lit = look.highlighted().contains(branch.id());
        Pen pen = Strokes.pen(lit, sampled.contains(branch.id()));
        PagePoint tip = arc.middle().plus(arc.heading().times(Strokes.ARROW_LENGTH * 0.6));
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Stroke(arc.outline(), pen), Strokes.arrow(tip, arc.heading(), pen)));
        if (SamplerSymbols.isSwitch(branch)) {
            marks = withSwitch(arc, pen, lit);
        }
        if (branch.id().equals(look.loopBreak())) {
            marks.addAll(Strokes.cut(arc.middle().minus(arc.heading().times(14)), arc.heading()));
        }
        return new DrawnConnection(
                branch.id(), arc.points(), arc.middle(), Optional.empty(), Optional.empty(), new Drawing(marks));
    }

    /** The curve is cut open at its middle, and the arrow stands on the half that carries the samples. */
    private static List<Mark> withSwitch(BranchCurve arc, Pen before, boolean lit) {
        PagePoint gap = arc.heading().times(SamplerSymbols.HALF_GAP);
        List<PagePoint> points = arc.points();
        List<PagePoint> first = new ArrayList<>(points.subList(0, points.size() / 2));
        List<PagePoint> second = new ArrayList<>(points.subList(points.size() / 2, points.size()));
        for (List<PagePoint> half : List.of(first, second)) {
            half.removeIf(point -> point.distance(arc.middle()) <= SamplerSymbols.HALF_GAP);
        }
        first.add(arc.middle().minus(gap));
        second.add(0, arc.middle().plus(gap));
        PagePoint from = second.get((second.size() - 1) / 2);
        PagePoint to = second.get(Math.min(second.size() - 1, (second.size() + 1) / 2));
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Stroke(Outline.polyline(first), before),
                new Mark.Stroke(Outline.polyline(second), Strokes.pen(lit, true)),
                Strokes.arrow(from.towards(to, 0.6), to.minus(from).unit(), before)));
        marks.addAll(SamplerSymbols.lever(arc.middle(), arc.heading(), Strokes.pen(lit)));
        return marks;
    }

    private Mark.Label gain(String id, Curves curves, LabelPlacer labels) {
        Branch branch = (Branch) diagram.connection(id);
        BranchCurve arc = curves.of(id);
        PagePoint outside = curves.span(id).label(arc).centre();
        PagePoint inside = arc.middle().minus(outside.minus(arc.middle()));
        List<PagePoint> places = new ArrayList<>();
        if (SamplerSymbols.isSwitch(branch)) {
            // The lever stands above the line.
            places.add(outside.y() > inside.y() ? outside : inside);
        }
        for (double along : new double[] {0, -14, 14, -28, 28}) {
            places.add(outside.plus(arc.heading().times(along)));
            places.add(inside.plus(arc.heading().times(along)));
        }
        Ink ink = Inscriptions.parses(branch.gain())
                ? Strokes.text(look.highlighted().contains(branch.id()))
                : Ink.ERROR;
        return labels.place(inscription(branch), ink, places);
    }

    private Lettering inscription(Branch branch) {
        return SamplerSymbols.isSwitch(branch)
                ? SamplerSymbols.period(look)
                : SamplerSymbols.nameOfHold(branch.gain()).orElseGet(() -> Inscriptions.gain(branch, look));
    }
}
