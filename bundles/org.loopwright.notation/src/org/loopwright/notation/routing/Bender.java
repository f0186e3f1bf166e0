package org.loopwright.notation.routing;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.routing.Curves.Span;

/**
 * Chooses the bend of each branch, short ones first. A branch is straight if it can be; otherwise it bends to the left of
 * its arrow, which puts forward branches above and feedback below, and far enough to clear nodes, gains and the curves
 * before it. It changes sides where that saves a crossing. In a large graph crossings are ignored.
 */
final class Bender {

    private static final int SMALL_GRAPH = 80;
    private static final int STEPS = 10;
    private static final double STEP = 12;
    private static final double LOOP = 46;
    private static final double NODE_CLEARANCE = 9;
    private static final double THROUGH_NODE = 2000;
    private static final double OVER_LABEL = 600;
    private static final double CROSSING = 200;
    private static final double FEEDBACK_ABOVE = 90;
    private static final double FORWARD_BELOW = 30;

    private final List<Span> branches;
    private final boolean small;
    private final BoxIndex<Box> nodes = new BoxIndex<>();
    private final BoxIndex<Box> labels = new BoxIndex<>();
    private final BoxIndex<Line2D> pieces = new BoxIndex<>();
    private final Map<Span, Arc> arcs = new HashMap<>();

    Bender(List<Obstacle> obstacles, List<Span> branches) {
        this.branches = branches;
        small = branches.size() <= SMALL_GRAPH;
        obstacles.forEach(obstacle -> nodes.add(obstacle.box(), obstacle.box()));
    }

    Map<Span, Arc> bend(Map<Span, Arc> previous) {
        List<Span> waiting = new ArrayList<>();
        for (Span branch : branches) {
            Arc kept = small ? null : previous.get(branch);
            if (branch.bend().isPresent()) {
                lay(branch, new Arc(branch.from(), branch.to(), branch.bend().getAsInt()));
            } else if (kept != null) {
                lay(branch, kept);
            } else {
                waiting.add(branch);
            }
        }
        waiting.sort(Comparator.comparing((Span branch) -> branch.from().equals(branch.to()))
                .thenComparingDouble(branch -> branch.from().distance(branch.to()))
                .thenComparing(branch -> branch.to().x() < branch.from().x()));
        Set<List<Point>> chords = branches.stream()
                .map(branch -> List.of(branch.from(), branch.to()))
                .collect(Collectors.toSet());
        for (Span branch : waiting) {
            // Two branches that make a loop away from the main line look best as a lens.
            boolean lens = branch.from().y() != branch.to().y() && chords.contains(List.of(branch.to(), branch.from()));
            lay(branch, best(branch, !lens && !branch.from().equals(branch.to())));
        }
        return arcs;
    }

    private Arc best(Span branch, boolean mayBeStraight) {
        double length = branch.from().distance(branch.to());
        double usual = length == 0 ? LOOP : Curves.usualBend(length);
        Arc best = new Arc(branch.from(), branch.to(), 0);
        double least = mayBeStraight ? penalty(branch, best) : Double.MAX_VALUE;
        for (int step = 0; step < STEPS && usual + step * STEP < least; step++) {
            for (int side = 1; side >= -1; side -= 2) {
                double size = usual + step * Math.max(STEP, small ? 0 : branch.labelHeight() / 2);
                double cost =
                        size + (side > 0 ? 0 : branch.to().x() >= branch.from().x() ? FORWARD_BELOW : FEEDBACK_ABOVE);
                Arc arc = new Arc(branch.from(), branch.to(), side * Math.rint(size));
                cost += cost < least ? penalty(branch, arc) : 0;
                if (cost < least) {
                    best = arc;
                    least = cost;
                }
            }
        }
        return best;
    }

    private double penalty(Span branch, Arc arc) {
        Box label = branch.label(arc).union(arrow(arc)).grown(3);
        double penalty =
                OVER_LABEL * (labels.near(label).size() + nodes.near(label).size());
        if (pieces.near(label).stream().anyMatch(piece -> piece.intersects(label.shape()))) {
            penalty += OVER_LABEL;
        }
        for (Line2D piece : pieces(arc)) {
            penalty += penalty(arc, piece);
        }
        return penalty;
    }

    private double penalty(Arc arc, Line2D piece) {
        double penalty = 0;
        Box box = Box.of(piece.getBounds2D());
        for (Box node : nodes.near(box.grown(NODE_CLEARANCE))) {
            boolean own = node.contains(arc.from()) || node.contains(arc.to());
            penalty += !own && piece.intersects(node.grown(NODE_CLEARANCE).shape()) ? THROUGH_NODE : 0;
        }
        for (Box label : small ? labels.near(box.grown(3)) : List.<Box>of()) {
            penalty += piece.intersects(label.grown(3).shape()) ? OVER_LABEL : 0;
        }
        for (Line2D other : small ? pieces.near(box) : List.<Line2D>of()) {
            penalty += piece.intersectsLine(other) ? CROSSING : 0;
        }
        return penalty;
    }

    private void lay(Span branch, Arc arc) {
        arcs.put(branch, arc);
        Box label = branch.label(arc).union(arrow(arc));
        labels.add(label, label);
        if (small) {
            pieces(arc).forEach(piece -> pieces.add(Box.of(piece.getBounds2D()), piece));
        }
    }

    private static Box arrow(Arc arc) {
        return Box.around(arc.middle(), 10, 10);
    }

    /** The curve in straight pieces, stopping just short of the nodes, where meeting is no crossing. */
    private static List<Line2D> pieces(Arc arc) {
        List<Point> points = new ArrayList<>(arc.points());
        int last = points.size() - 1;
        Point start =
                points.get(0).plus(points.get(1).minus(points.get(0)).unit().times(2));
        points.set(
                last,
                points.get(last)
                        .plus(points.get(last - 1)
                                .minus(points.get(last))
                                .unit()
                                .times(2)));
        points.set(0, start);
        List<Line2D> pieces = new ArrayList<>(last);
        for (int i = 0; i < last; i++) {
            Point a = points.get(i);
            Point b = points.get(i + 1);
            pieces.add(new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
        }
        return pieces;
    }
}
