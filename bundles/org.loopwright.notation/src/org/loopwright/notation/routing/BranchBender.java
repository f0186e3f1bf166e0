package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.Curves.Span;

/**
 * Chooses the bend of each branch. First come those that can be straight. The others follow from short to long, each to the
 * left of its arrow, which puts forward branches above and feedback below, and far enough to clear nodes, gains and the
 * curves before it; it changes sides where that saves a crossing. In a small graph, a curve that is still in trouble then
 * chooses again. In a large one crossings are ignored.
 *
 * <p>A slanting straight branch can push the curves of a row to the wrong side, where they cross. So a very small graph is
 * also bent with such branches waiting for their turn, and the cheaper outcome is kept.
 */
final class BranchBender {

    private static final int SMALL_GRAPH = 80;
    private static final int VERY_SMALL_GRAPH = 30;
    private static final int STEPS = 12;
    private static final double STEP = 12;
    private static final double LOOP = 46;
    private static final double FEEDBACK_ABOVE = 90;
    private static final double FORWARD_BELOW = 30;

    /** A self-loop takes its turn after the curves between neighbours, and before those that must clear it. */
    private static final double LOOP_TURN = 170;

    private final List<Span> branches;
    private final boolean small;
    private final CurveCosts field;
    private final Map<String, BranchCurve> arcs = new HashMap<>();

    private BranchBender(List<Obstacle> obstacles, List<Span> branches) {
        this.branches = branches;
        small = branches.size() <= SMALL_GRAPH;
        field = new CurveCosts(obstacles, small);
    }

    static Map<String, BranchCurve> bend(List<Obstacle> obstacles, List<Span> branches, Curves previous) {
        BranchBender first = new BranchBender(obstacles, branches);
        first.layAll(previous, branch -> true);
        if (branches.size() > VERY_SMALL_GRAPH || branches.stream().allMatch(BranchBender::isLevel)) {
            return first.arcs;
        }
        BranchBender second = new BranchBender(obstacles, branches);
        second.layAll(previous, BranchBender::isLevel);
        return second.cost() < first.cost() ? second.arcs : first.arcs;
    }

    /** @param early the branches that may claim a straight line before any curve is laid */
    private void layAll(Curves previous, Predicate<Span> early) {
        List<Span> waiting = new ArrayList<>();
        for (Span branch : branches) {

            if (branch.bend().isPresent()) {
                lay(
                        branch,
                        new BranchCurve(
                                branch.from(), branch.to(), branch.bend().getAsInt()));
            } else if (!small && previous.has(branch)) {
                lay(branch, previous.of(branch.id()));
            } else {
                waiting.add(branch);
            }
        }
        waiting.sort(Comparator.comparingDouble((Span branch) -> length(branch) == 0 ? LOOP_TURN : length(branch))
                .thenComparing(branch -> branch.to().x() < branch.from().x()));
        layStraight(waiting.stream().filter(early).toList());
        waiting.removeIf(this::isLaid);
        for (Span branch : waiting) {
            if (!early.test(branch)) {
                layStraight(List.of(branch));
            }
            if (!isLaid(branch)) {
                lay(branch, best(branch));
            }
        }
        waiting.removeIf(branch -> arcOf(branch).bend() == 0);
        for (Span branch : small ? waiting : List.<Span>of()) {
            BranchCurve arc = arcOf(branch);
            field.lift(branch, arc);
            lay(branch, field.penalty(branch, arc) > 0 ? best(branch) : arc);
        }
    }

    private double cost() {
        double cost = 0;
        for (Span branch : branches) {
            BranchCurve arc = arcOf(branch);
            field.lift(branch, arc);
            cost += cost(branch, arc.bend()) + field.penalty(branch, arc);
            field.lay(branch, arc);
        }
        return cost;
    }

    private static double cost(Span branch, double bend) {
        double wrongSide = branch.to().x() >= branch.from().x() ? FORWARD_BELOW : FEEDBACK_ABOVE;
        return Math.abs(bend) + (bend < 0 ? wrongSide : 0);
    }

    private void layStraight(List<Span> waiting) {
        Set<PagePoint> ends = new HashSet<>();
        waiting.forEach(branch -> ends.addAll(chord(branch)));
        List<Span> rivals =
                branches.stream().filter(branch -> ends.contains(branch.from())).toList();
        Set<List<PagePoint>> all = rivals.stream().map(BranchBender::chord).collect(Collectors.toSet());
        Set<List<PagePoint>> taken = rivals.stream()
                .filter(branch -> isLaid(branch) && arcOf(branch).bend() == 0)
                .map(BranchBender::chord)
                .collect(Collectors.toCollection(HashSet::new));
        for (Span branch : waiting) {
            List<PagePoint> reverse = List.of(branch.to(), branch.from());
            // Two branches that make a loop away from a row look best as a lens.
            boolean lens = !isLevel(branch) && all.contains(reverse);
            BranchCurve line = new BranchCurve(branch.from(), branch.to(), 0);
            if (length(branch) > 0
                    && !lens
                    && !taken.contains(reverse)
                    && field.isOpen(line)
                    && taken.add(chord(branch))) {
                lay(branch, line);
            }
        }
    }

    private BranchCurve best(Span branch) {
        double length = length(branch);
        double usual = length == 0 ? LOOP : Curves.usualBend(length) / (isLevel(branch) ? 1 : 2);
        BranchCurve best = new BranchCurve(branch.from(), branch.to(), usual);
        double least = Double.MAX_VALUE;
        for (int step = 0; step < STEPS; step++) {
            double size = Math.rint(usual + step * Math.max(STEP, small ? 0 : branch.labelHeight() / 2));
            for (int side = 1; side >= -1; side -= 2) {
                double cost = cost(branch, side * size);
                BranchCurve arc = new BranchCurve(branch.from(), branch.to(), side * size);
                cost += cost < least ? field.penalty(branch, arc) : 0;
                if (cost < least) {
                    best = arc;
                    least = cost;
                }
            }
        }
        return best;
    }

    private void lay(Span branch, BranchCurve arc) {
        arcs.put(branch.id(), arc);
        field.lay(branch, arc);
    }

    private boolean isLaid(Span branch) {
        return arcs.containsKey(branch.id());
    }

    private BranchCurve arcOf(Span branch) {
        return Objects.requireNonNull(arcs.get(branch.id()));
    }

    private static boolean isLevel(Span branch) {
        return branch.from().y() == branch.to().y();
    }

    private static List<PagePoint> chord(Span branch) {
        return List.of(branch.from(), branch.to());
    }

    private static double length(Span branch) {
        return branch.from().distance(branch.to());
    }
}
