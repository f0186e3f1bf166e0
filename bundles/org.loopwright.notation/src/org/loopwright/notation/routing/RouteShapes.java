package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;

/**
 * Routes a wire in one of the shapes that people draw: straight, L, Z, U and S. Nearly every wire of a control diagram is
 * one of these, and trying them is far cheaper than a search. Shapes are tried by rising cost on an empty page, until
 * none can beat the best so far.
 */
final class RouteShapes {

    /** A route, its whole cost, and the part of that which is penalty. */
    record Found(List<PagePoint> route, double cost, double penalty) {}

    private static final double STUB = 20;
    private static final double REACH = 60;
    private static final int MOST_TRIED = 120;
    private static final int LINES = 5;

    private final WireCosts field;
    private final RouteRequest wire;
    private final List<Pin> sources = new ArrayList<>();
    private final List<Pin> targets = new ArrayList<>();
    private final List<Found> shapes = new ArrayList<>();
    private final Set<List<PagePoint>> offered = new HashSet<>();

    RouteShapes(WireCosts field, RouteRequest wire) {
        this.field = field;
        this.wire = wire;
    }

    /** The straight route between two pins that face each other, if there are such. */
    static Optional<List<PagePoint>> straight(RouteRequest wire) {
        List<PagePoint> best = null;
        for (End.Choice source : wire.source().choices()) {
            for (End.Choice target : wire.target().choices()) {
                if (faces(source.pin(), target.pin())) {
                    List<PagePoint> route =
                            List.of(source.pin().at(), target.pin().at());
                    if (best == null || WireCosts.plainCost(wire, route) < WireCosts.plainCost(wire, best)) {
                        best = route;
                    }
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** The best shape. There always is one, though it may be illegal. */
    Found best() {
        straight(wire).ifPresent(this::add);
        Found best = tryShapes(new Found(lastResort(), Double.MAX_VALUE, Double.MAX_VALUE));
        if (best.penalty() == 0) {
            return best;
        }
        sources.addAll(freePins(wire.source(), true));
        targets.addAll(freePins(wire.target(), false));
        addShapes(new double[0], new double[0]);
        best = tryShapes(best);
        if (best.penalty() < 1) {
            return best;
        }
        Box area = field.surroundings(wire, REACH);
        PagePoint from = wire.source().centre();
        PagePoint to = wire.target().centre();
        double[] xs = field.channels(area, true).sorted().distinct().toArray();
        double[] ys = field.channels(area, false).sorted().distinct().toArray();
        if (ys.length > 0) {
            // The way right round everything is long, so it is tried apart from the many shorter ones.
            addShapes(new double[0], new double[] {ys[0], ys[ys.length - 1]});
            best = tryShapes(best);
        }
        addShapes(nearest(xs, from.x(), to.x()), nearest(ys, from.y(), to.y()));
        return tryShapes(best);
    }

    /** The lines next to each end and to the middle. */
    private static double[] nearest(double[] sorted, double from, double to) {
        return DoubleStream.of((from + to) / 2, from, to)
                .flatMap(place -> {
                    int index = Math.abs(Arrays.binarySearch(sorted, place));
                    return Arrays.stream(sorted, Math.max(0, index - LINES), Math.min(sorted.length, index + LINES));
                })
                .distinct()
                .toArray();
    }

    private Found tryShapes(Found start) {
        Found best = start;
        shapes.sort(Comparator.comparingDouble(Found::cost));
        for (Found shape : shapes.subList(0, Math.min(shapes.size(), MOST_TRIED))) {
            if (shape.cost() >= best.cost()) {
                break;
            }
            double penalty = field.penalty(wire, shape.route(), best.cost() - shape.cost());
            if (shape.cost() + penalty < best.cost()) {
                best = new Found(shape.route(), shape.cost() + penalty, penalty);
            }
        }
        shapes.clear();
        return best;
    }

    private void addShapes(double[] xs, double[] ys) {
        for (Pin source : sources) {
            for (Pin target : targets) {
                addShapes(source, target, xs, ys);
            }
        }
    }

    /** The pins that no other wire has taken; all of them if none is free. */
    private List<Pin> freePins(End end, boolean source) {
        List<Pin> all = end.choices().stream().map(End.Choice::pin).toList();
        List<Pin> free = all.size() == 1
                ? all
                : all.stream()
                        .filter(pin -> field.penalty(
                                        wire,
                                        Box.between(pin.at(), pin.out(WireCosts.SOURCE_STUB)),
                                        source ? 0 : 2,
                                        !source)
                                < WireCosts.ILLEGAL)
                        .toList();
        return free.isEmpty() ? all : free;
    }

    private void addShapes(Pin source, Pin target, double[] xs, double[] ys) {
        PagePoint a = source.out(STUB);
        PagePoint b = target.out(STUB);
        boolean horizontal = source.side().isHorizontal();
        if (horizontal != target.side().isHorizontal()) {
            offer(source, target, horizontal ? new PagePoint(b.x(), a.y()) : new PagePoint(a.x(), b.y()));
        }
        offerAcross(source, target, middle(a.x(), b.x()), true);
        offerAcross(source, target, middle(a.y(), b.y()), false);
        for (double x : xs) {
            offerAcross(source, target, x, true);
        }
        for (double y : ys) {
            offerAcross(source, target, y, false);
        }
    }

    /** Offers the route that runs along one vertical or horizontal line between the two stubs. */
    private void offerAcross(Pin source, Pin target, double line, boolean vertical) {
        PagePoint a = source.side().isHorizontal() == vertical ? source.at() : source.out(STUB);
        PagePoint b = target.side().isHorizontal() == vertical ? target.at() : target.out(STUB);
        if (vertical) {
            offer(source, target, a, new PagePoint(line, a.y()), new PagePoint(line, b.y()), b);
        } else {
            offer(source, target, a, new PagePoint(a.x(), line), new PagePoint(b.x(), line), b);
        }
    }

    private void offer(Pin source, Pin target, PagePoint... corners) {
        List<PagePoint> route = join(source, target, corners);
        if (route.size() > 2
                && ahead(source, route.get(1)) >= WireCosts.SOURCE_STUB
                && ahead(target, route.get(route.size() - 2)) >= WireCosts.TARGET_STUB) {
            add(route);
        }
    }

    private void add(List<PagePoint> route) {
        if (offered.add(route)) {
            shapes.add(new Found(route, WireCosts.plainCost(wire, route), 0));
        }
    }

    private List<PagePoint> lastResort() {
        Pin source = wire.source().choices().get(0).pin();
        Pin target = wire.target().choices().get(0).pin();
        PagePoint a = source.out(STUB);
        PagePoint b = target.out(STUB);
        return join(source, target, a, new PagePoint(a.x(), b.y()), b);
    }

    private static List<PagePoint> join(Pin source, Pin target, PagePoint... corners) {
        List<PagePoint> route = new ArrayList<>(corners.length + 2);
        route.add(source.at());
        route.addAll(List.of(corners));
        route.add(target.at());
        return Polylines.simplified(route);
    }

    /** The middle, on the grid if that is close. */
    private static double middle(double a, double b) {
        double middle = (a + b) / 2;
        return Math.abs(a - b) < 10 ? Math.rint(middle) : 10 * Math.rint(middle / 10);
    }

    private static boolean faces(Pin source, Pin target) {
        return source.side() == target.side().opposite() && ahead(source, target.at()) > 0;
    }

    /** How far a point lies straight ahead of a pin; negative if it lies anywhere else. */
    static double ahead(Pin pin, PagePoint point) {
        PagePoint offset = point.minus(pin.at());
        PagePoint outward = pin.side().outward();
        return offset.dot(outward.left()) == 0 ? offset.dot(outward) : -1;
    }
}
