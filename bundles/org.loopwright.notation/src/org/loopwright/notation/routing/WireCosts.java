package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;

/**
 * What is on the page so far, and what it costs a wire to run there. Costs are in pixels of wire: a crossing is worth a
 * detour of {@link #CROSSING} pixels.
 */
final class WireCosts {

    static final double BEND = 40;
    static final double CROSSING = 220;

    /** The least penalty of a wire that runs through a symbol or along another wire. */
    static final double ILLEGAL = 100_000;

    /** The shortest first segment of a wire that turns. */
    static final double SOURCE_STUB = 10;

    /** The shortest last segment of a wire that turns: room for the arrow. */
    static final double TARGET_STUB = 15;

    private static final double CLEARANCE = 4;
    private static final double COMFORT = 24;
    private static final double WIRE_CLEARANCE = 5;
    private static final double WIRE_COMFORT = 18;
    private static final double END_CLEARANCE = 3;
    private static final double SHARED_TRUNK = 0.01;
    private static final double SECOND_DOT = 70;
    private static final double CRAMPED_PER_PIXEL = 0.8;
    private static final double GRID = 10;

    /** A piece of a wire, with its number counted from 0 at the source. */
    private record Segment(RouteRequest wire, Box box, int number) {}

    private final BoxIndex<Obstacle> obstacles = new BoxIndex<>();
    private final BoxIndex<Segment> segments = new BoxIndex<>();

    WireCosts(List<Obstacle> all) {
        all.forEach(obstacle -> obstacles.add(obstacle.box(), obstacle));
    }

    void lay(RouteRequest wire, List<PagePoint> route) {
        for (Segment segment : segments(wire, route)) {
            segments.add(segment.box(), segment);
        }
    }

    void lift(RouteRequest wire, List<PagePoint> route) {
        segments(wire, route).forEach(segment -> segments.remove(segment.box(), segment));
    }

    /** Keeps other wires from passing just in front of a pin that this wire has no choice but to use. */
    void reserve(RouteRequest wire) {
        stubs(wire).forEach(stub -> segments.add(stub.box(), stub));
    }

    void release(RouteRequest wire) {
        stubs(wire).forEach(stub -> segments.remove(stub.box(), stub));
    }

    /** The whole cost of a route: length, bends, the pins it takes and its {@link #penalty}. */
    double cost(RouteRequest wire, List<PagePoint> route) {
        return plainCost(wire, route) + penalty(wire, route);
    }

    /** The cost of a route on an empty page. */
    static double plainCost(RouteRequest wire, List<PagePoint> route) {
        return Polylines.length(route)
                + BEND * (route.size() - 2)
                + wire.source().costAt(route.get(0))
                + wire.target().costAt(route.get(route.size() - 1));
    }

    /** What a route pays for all that it crosses, covers or crowds. */
    double penalty(RouteRequest wire, List<PagePoint> route) {
        return penalty(wire, route, Double.MAX_VALUE);
    }

    /** The penalty of a route, counted only until it is known to reach a bound. */
    double penalty(RouteRequest wire, List<PagePoint> route, double bound) {
        double penalty = 0;
        for (int i = 1; i < route.size() && penalty < bound; i++) {
            penalty += penalty(wire, Box.between(route.get(i - 1), route.get(i)), i - 1, i == route.size() - 1);
        }
        return penalty;
    }

    /** The penalty of one segment, whose {@code number} counts from 0 at the source. */
    double penalty(RouteRequest wire, Box line, int number, boolean last) {
        double penalty = symbolPenalty(wire, line, number == 0, last);
        if (penalty >= ILLEGAL) {
            return penalty;
        }
        for (Segment other : segments.near(line.grown(WIRE_COMFORT))) {
            if (!other.wire().id().equals(wire.id())) {
                penalty += wirePenalty(line, number, other, wire.sharesOutputWith(other.wire()));
            }
        }
        return penalty;
    }

    /** Whether a route runs through a symbol. */
    boolean blocks(RouteRequest wire, List<PagePoint> route) {
        for (int i = 1; i < route.size(); i++) {
            if (symbolPenalty(wire, Box.between(route.get(i - 1), route.get(i)), i == 1, i == route.size() - 1)
                    >= ILLEGAL) {
                return true;
            }
        }
        return false;
    }

    boolean isFree(PagePoint point) {
        return obstacles.near(Box.around(point, 2 * CLEARANCE, 2 * CLEARANCE)).isEmpty();
    }

    /** The wires that a route crosses or comes close to. */
    List<RouteRequest> neighbours(List<PagePoint> route) {
        return Polylines.segments(route).stream()
                .flatMap(line -> segments.near(line.grown(2 * WIRE_COMFORT)).stream())
                .map(Segment::wire)
                .distinct()
                .toList();
    }

    /** The area between a wire's ends with a margin, made tall enough to get round the loops that hang in it. */
    Box surroundings(RouteRequest wire, double margin) {
        Box area = Box.between(wire.source().centre(), wire.target().centre());
        double top = area.y();
        double bottom = area.bottom();
        for (Segment segment : segments.near(area.grown(COMFORT))) {
            top = Math.min(top, segment.box().y());
            bottom = Math.max(bottom, segment.box().bottom());
        }
        return new Box(area.x(), top, area.width(), bottom - top).grown(margin);
    }

    /** The x or the y of lines worth running along in an area: those that pass symbols and wires, on the grid. */
    DoubleStream channels(Box area, boolean x) {
        DoubleStream.Builder lines = DoubleStream.builder();
        for (Obstacle obstacle : obstacles.near(area)) {
            addBeside(lines, obstacle.box(), x, COMFORT + 1);
            addBeside(lines, obstacle.box(), x, CLEARANCE + 2);
        }
        for (Segment segment : segments.near(area)) {
            if ((x ? segment.box().width() : segment.box().height()) == 0) {
                addBeside(lines, segment.box(), x, WIRE_COMFORT);
                addBeside(lines, segment.box(), x, WIRE_CLEARANCE + 1);
            }
        }
        return lines.build();
    }

    private static void addBeside(DoubleStream.Builder lines, Box box, boolean x, double gap) {
        lines.add(GRID * Math.floor(((x ? box.x() : box.y()) - gap) / GRID) + 0.0);
        lines.add(GRID * Math.ceil(((x ? box.right() : box.bottom()) + gap) / GRID) + 0.0);
    }

    private double symbolPenalty(RouteRequest wire, Box line, boolean first, boolean last) {
        double penalty = 0;
        for (Obstacle obstacle : obstacles.near(line.grown(COMFORT))) {
            Box box = obstacle.box();
            boolean source = obstacle.element().equals(wire.source().element());
            boolean target = obstacle.element().equals(wire.target().element());
            if (first && source || last && target) {
                continue;
            }
            if (box.grown(CLEARANCE).intersects(line)) {
                penalty += ILLEGAL;
            } else if (box.grown(COMFORT).intersects(line)) {
                penalty += CRAMPED_PER_PIXEL * Math.max(0, alongside(line, box));
            }
        }
        return penalty;
    }

    private static double wirePenalty(Box line, int number, Segment other, boolean siblings) {
        Box box = other.box();
        boolean horizontal = line.height() == 0;
        if (horizontal != (box.height() == 0)) {
            // A wire that turns off a shared trunk touches the others there.
            return siblings && number + other.number() == 1 || !crosses(line, box) ? 0 : CROSSING;
        }
        double gap = Math.abs(horizontal ? line.y() - box.y() : line.x() - box.x());
        double along = alongside(line, box);
        if (gap < WIRE_CLEARANCE && along > -END_CLEARANCE) {
            // Many loops may hang from one upright trunk, so sharing that only loses ties.
            double shared = horizontal ? SECOND_DOT : SHARED_TRUNK;
            return siblings && number + other.number() == 0 && gap == 0 ? shared : ILLEGAL;
        }
        return gap < WIRE_COMFORT && along > 0 ? CRAMPED_PER_PIXEL * along : 0;
    }

    /** Half-open along the line, so that a line cut into pieces crosses once. */
    private static boolean crosses(Box line, Box box) {
        return line.height() == 0
                ? line.x() <= box.x() && box.x() < line.right() && box.y() <= line.y() && line.y() <= box.bottom()
                : line.y() <= box.y() && box.y() < line.bottom() && box.x() <= line.x() && line.x() <= box.right();
    }

    /** How far a line runs beside a box; negative if it stops short. */
    private static double alongside(Box line, Box box) {
        return line.height() == 0
                ? Math.min(line.right(), box.right()) - Math.max(line.x(), box.x())
                : Math.min(line.bottom(), box.bottom()) - Math.max(line.y(), box.y());
    }

    private static List<Segment> segments(RouteRequest wire, List<PagePoint> route) {
        List<Segment> all = new ArrayList<>(route.size());
        for (int i = 1; i < route.size(); i++) {
            all.add(new Segment(wire, Box.between(route.get(i - 1), route.get(i)), i - 1));
        }
        return all;
    }

    private static List<Segment> stubs(RouteRequest wire) {
        List<Segment> stubs = new ArrayList<>(2);
        for (End end : List.of(wire.source(), wire.target())) {
            if (end.choices().size() == 1) {
                Pin pin = end.choices().get(0).pin();
                boolean first = end == wire.source();
                stubs.add(new Segment(
                        wire, Box.between(pin.at(), pin.out(first ? SOURCE_STUB : TARGET_STUB)), first ? 0 : 2));
            }
        }
        return stubs;
    }
}
