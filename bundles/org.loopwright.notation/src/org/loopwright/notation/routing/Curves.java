package org.loopwright.notation.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/** The curves of a graph's branches, with what they were made from, so that the next routing can keep them. */
public final class Curves {

    public static final Curves NONE = new Curves(List.of(), Map.of());

    /**
     * A branch to be bent, between the centres of two nodes.
     *
     * @param bend the user's choice, if any
     */
    public record Span(
            String id, PagePoint from, PagePoint to, OptionalInt bend, double labelWidth, double labelHeight) {

        private static final double LABEL_GAP = 8;

        /** Where the gain stands on a curve: beyond the arrow, just clear of it. */
        public Box label(BranchCurve arc) {
            PagePoint outside = arc.outside();
            double reach = (Math.abs(outside.x()) * labelWidth + Math.abs(outside.y()) * labelHeight) / 2;
            return Box.around(arc.middle().plus(outside.times(LABEL_GAP + reach)), labelWidth, labelHeight);
        }
    }

    private final Map<String, Span> spans;
    private final Map<String, BranchCurve> arcs;

    private Curves(List<Span> branches, Map<String, BranchCurve> arcs) {
        this.arcs = arcs;
        spans = new HashMap<>(2 * branches.size());
        branches.forEach(branch -> spans.put(branch.id(), branch));
    }

    /** The bend that an automatic branch has at least, if it is not straight. */
    public static double usualBend(double length) {
        return Math.rint(12 + Math.min(0.17 * length, 4 * Math.sqrt(length)));
    }

    /** Bends the branches round the obstacles, keeping what it can of these curves. */
    public Curves next(List<Obstacle> obstacles, List<Span> branches) {
        return new Curves(branches, BranchBender.bend(obstacles, branches, this));
    }

    /** The curve of a branch that was asked for. */
    public BranchCurve of(String id) {
        return Objects.requireNonNull(arcs.get(id), id);
    }

    /** How a branch was asked for. */
    public Span span(String id) {
        return Objects.requireNonNull(spans.get(id), id);
    }

    /** Whether a branch of these curves takes the same way in others. */
    public boolean agreesWith(Curves other, String id) {
        return Objects.equals(arcs.get(id), other.arcs.get(id));
    }

    /** Whether these curves have one for a branch that was asked for in just the same way. */
    boolean has(Span branch) {
        return Objects.equals(branch, spans.get(branch.id()));
    }
}
