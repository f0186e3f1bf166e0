package org.loopwright.notation.routing;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.Curves.Span;

/** What is on the page of a graph so far, and what it costs a branch to run there, in pixels of bend. */
final class CurveCosts {

    private static final double NODE_CLEARANCE = 9;
    private static final double LABEL_CLEARANCE = 3;
    private static final double THROUGH_NODE = 2000;
    private static final double OVER_LABEL = 600;
    private static final double CROSSING = 200;

    /** A straight piece of a curve. */
    private record Piece(PagePoint from, PagePoint to) {

        Box box() {
            return Box.between(from, to);
        }

        boolean cuts(Box area) {
            return area.shape().intersectsLine(from.x(), from.y(), to.x(), to.y());
        }

        boolean crosses(Piece other) {
            return Line2D.linesIntersect(
                    from.x(), from.y(), to.x(), to.y(), other.from.x(), other.from.y(), other.to.x(), other.to.y());
        }
    }

    private final boolean withCurves;
    private final BoxIndex<Box> nodes = new BoxIndex<>();
    private final BoxIndex<Box> labels = new BoxIndex<>();
    private final BoxIndex<Piece> pieces = new BoxIndex<>();

    /** Unless {@code withCurves}, a curve only avoids nodes, and its gain only nodes and other gains. */
    CurveCosts(List<Obstacle> obstacles, boolean withCurves) {
        this.withCurves = withCurves;
        obstacles.forEach(obstacle -> nodes.add(obstacle.box(), obstacle.box()));
    }

    void lay(Span branch, BranchCurve arc) {
        Box label = label(branch, arc);
        labels.add(label, label);
        if (withCurves) {
            pieces(arc).forEach(piece -> pieces.add(piece.box(), piece));
        }
    }

    void lift(Span branch, BranchCurve arc) {
        labels.remove(label(branch, arc), label(branch, arc));
        pieces(arc).forEach(piece -> pieces.remove(piece.box(), piece));
    }

    /** Whether a line passes no node or gain, and at most two other branches. Its own gain can dodge later. */
    boolean isOpen(BranchCurve line) {
        return curvePenalty(line) < OVER_LABEL;
    }

    double penalty(Span branch, BranchCurve arc) {
        Box label = label(branch, arc).grown(LABEL_CLEARANCE);
        boolean struck = pieces.near(label).stream().anyMatch(piece -> piece.cuts(label));
        return OVER_LABEL * (labels.near(label).size() + nodes.near(label).size() + (struck ? 1 : 0))
                + curvePenalty(arc);
    }

    private double curvePenalty(BranchCurve arc) {
        double penalty = 0;
        for (Piece piece : pieces(arc)) {
            for (Box node : nodes.near(piece.box().grown(NODE_CLEARANCE))) {
                boolean own = node.contains(arc.from()) || node.contains(arc.to());
                penalty += !own && piece.cuts(node.grown(NODE_CLEARANCE)) ? THROUGH_NODE : 0;
            }
            for (Box label : withCurves ? labels.near(piece.box().grown(LABEL_CLEARANCE)) : List.<Box>of()) {
                penalty += piece.cuts(label.grown(LABEL_CLEARANCE)) ? OVER_LABEL : 0;
            }
            for (Piece other : pieces.near(piece.box())) {
                penalty += piece.crosses(other) ? CROSSING : 0;
            }
        }
        return penalty;
    }

    /** The gain with the arrow beside it. */
    private static Box label(Span branch, BranchCurve arc) {
        return branch.label(arc).union(Box.around(arc.middle(), 10, 10));
    }

    /** The curve stops just short of the nodes, where meeting is no crossing. */
    private static List<Piece> pieces(BranchCurve arc) {
        List<PagePoint> points = new ArrayList<>(arc.points());
        int last = points.size() - 1;
        PagePoint start =
                points.get(0).plus(points.get(1).minus(points.get(0)).unit().times(2));
        points.set(
                last,
                points.get(last)
                        .plus(points.get(last - 1)
                                .minus(points.get(last))
                                .unit()
                                .times(2)));
        points.set(0, start);
        List<Piece> pieces = new ArrayList<>(last);
        for (int i = 0; i < last; i++) {
            pieces.add(new Piece(points.get(i), points.get(i + 1)));
        }
        return pieces;
    }
}
