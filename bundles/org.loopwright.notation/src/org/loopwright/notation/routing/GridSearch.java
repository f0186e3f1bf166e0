package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;

/**
 * Routes a wire by A* search on the grid of the lines that pass nearby symbols and wires. A state is a grid point and a
 * heading. The first and the last segment are single moves, as they alone may touch the wire's own symbols. The search
 * gives up after a set number of states, so that no page makes it slow.
 */
final class GridSearch {

    private static final double REACH = 160;
    private static final Side[] SIDES = Side.values();

    private record Step(
            PagePoint at,
            Side heading,
            double cost,
            double estimate,
            boolean done,
            @Nullable Step previous) {}

    private final WireCosts field;
    private final RouteRequest wire;
    private final double greed;
    private final double[] xs;
    private final double[] ys;
    private final PriorityQueue<Step> open =
            new PriorityQueue<>(Comparator.comparingDouble(Step::estimate).thenComparingDouble(step -> -step.cost()));
    private final Set<Pin> closed = new HashSet<>();

    /** With a {@code greed} above 1 the search is quicker, and its route may cost that factor more than the best. */
    GridSearch(WireCosts field, RouteRequest wire, double greed) {
        this.field = field;
        this.wire = wire;
        this.greed = greed;
        Box area = field.surroundings(wire, REACH);
        xs = lines(area, true);
        ys = lines(area, false);
    }

    /** A legal route that costs less than {@code bound}, if one is found among the first {@code states}. */
    Optional<List<PagePoint>> find(double bound, int states) {
        // While a block is dragged across another its pins are covered, and the search would only use up its states.
        if (wire.target().choices().stream().map(End.Choice::pin).anyMatch(this::isReachable)) {
            wire.source().choices().forEach(this::leave);
        }
        while (!open.isEmpty() && closed.size() < states) {
            Step step = open.remove();
            if (step.done()) {
                return step.cost() < bound ? Optional.of(route(step)) : Optional.empty();
            }
            if (step.cost() + remaining(step.at()) < bound && closed.add(new Pin(step.at(), step.heading()))) {
                wire.target().choices().forEach(choice -> arrive(step, choice));
                for (Side heading : SIDES) {
                    advance(step, heading);
                }
            }
        }
        return Optional.empty();
    }

    int statesSeen() {
        return closed.size();
    }

    private double[] lines(Box area, boolean x) {
        DoubleStream own = Stream.concat(
                        stubs(wire.source(), WireCosts.SOURCE_STUB), stubs(wire.target(), WireCosts.TARGET_STUB))
                .mapToDouble(point -> x ? point.x() : point.y());
        return DoubleStream.concat(own, field.channels(area, x))
                .sorted()
                .distinct()
                .toArray();
    }

    private static Stream<PagePoint> stubs(End end, double shortest) {
        return end.choices().stream()
                .flatMap(choice ->
                        Stream.of(choice.pin().out(shortest), choice.pin().out(20)));
    }

    private boolean isReachable(Pin pin) {
        return field.penalty(wire, Box.between(pin.at(), pin.out(WireCosts.TARGET_STUB)), 2, true) < WireCosts.ILLEGAL;
    }

    private void leave(End.Choice choice) {
        Pin pin = choice.pin();
        Step start = new Step(pin.at(), pin.side(), 0, 0, false, null);
        for (PagePoint at = pin.out(WireCosts.SOURCE_STUB); at != null; at = neighbour(at, pin.side())) {
            double penalty = field.penalty(wire, Box.between(pin.at(), at), 0, false);
            if (penalty >= WireCosts.ILLEGAL) {
                return;
            }
            push(start, at, pin.side(), choice.cost() + pin.at().distance(at) + penalty, false);
        }
    }

    private void arrive(Step step, End.Choice choice) {
        Pin pin = choice.pin();
        double length = RouteShapes.ahead(pin, step.at());
        if (length >= WireCosts.TARGET_STUB
                && step.heading().isHorizontal() != pin.side().isHorizontal()) {
            double penalty = field.penalty(wire, Box.between(step.at(), pin.at()), numberAfter(step), true);
            if (penalty < WireCosts.ILLEGAL) {
                push(step, pin.at(), pin.side(), WireCosts.BEND + length + penalty + choice.cost(), true);
            }
        }
    }

    private void advance(Step step, Side heading) {
        // The first segment is never continued, as it has been offered at every length.
        boolean barred = heading == step.heading().opposite() || heading == step.heading() && numberAfter(step) == 1;
        PagePoint next = barred ? null : neighbour(step.at(), heading);
        if (next == null || closed.contains(new Pin(next, heading))) {
            return;
        }
        double penalty = field.penalty(wire, Box.between(step.at(), next), numberAfter(step), false);
        if (penalty < WireCosts.ILLEGAL) {
            double bend = heading == step.heading() ? 0 : WireCosts.BEND;
            push(step, next, heading, step.at().distance(next) + penalty + bend, false);
        }
    }

    /** 1 for a move that turns off the first segment; later segments need not be told apart. */
    private static int numberAfter(Step step) {
        Step previous = step.previous();
        return previous != null && previous.previous() == null ? 1 : 2;
    }

    private void push(Step from, PagePoint at, Side heading, double added, boolean done) {
        double cost = from.cost() + added;
        open.add(new Step(at, heading, cost, done ? cost : cost + greed * remaining(at), done, from));
    }

    private double remaining(PagePoint from) {
        double least = Double.MAX_VALUE;
        for (End.Choice choice : wire.target().choices()) {
            least = Math.min(least, Polylines.manhattan(from, choice.pin().at()) + choice.cost());
        }
        return least + WireCosts.BEND;
    }

    private @Nullable PagePoint neighbour(PagePoint point, Side heading) {
        double[] lines = heading.isHorizontal() ? xs : ys;
        PagePoint outward = heading.outward();
        int index = Arrays.binarySearch(lines, heading.isHorizontal() ? point.x() : point.y())
                + (int) (outward.x() + outward.y());
        if (index < 0 || index >= lines.length) {
            return null;
        }
        return heading.isHorizontal() ? new PagePoint(lines[index], point.y()) : new PagePoint(point.x(), lines[index]);
    }

    private static List<PagePoint> route(Step last) {
        List<PagePoint> points = new ArrayList<>();
        for (Step step = last; step != null; step = step.previous()) {
            points.add(step.at());
        }
        Collections.reverse(points);
        return Polylines.simplified(points);
    }
}
