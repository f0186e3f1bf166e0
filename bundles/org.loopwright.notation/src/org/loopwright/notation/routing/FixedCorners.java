package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;

/**
 * Routes a wire through the corners that the user has fixed. When a symbol has moved, the corner next to it slides along
 * the fixed segment until it is in front of a pin again. Where that is not enough, or a symbol is in the way, the wire is
 * routed from corner to corner, leaving out those that are covered.
 */
final class FixedCorners {

    private FixedCorners() {}

    /** Empty if no corner can be kept; {@code legs} routes the pieces between corners. */
    static Optional<List<PagePoint>> route(
            WireCosts field, RouteRequest wire, Function<RouteRequest, List<PagePoint>> legs) {
        List<PagePoint> corners = new ArrayList<>(wire.corners());
        Optional<Pin> source = slideFirst(corners, wire.source());
        Collections.reverse(corners);
        Optional<Pin> target = slideFirst(corners, wire.target());
        Collections.reverse(corners);
        if (source.isPresent() && target.isPresent()) {
            List<PagePoint> points = new ArrayList<>(corners);
            points.add(0, source.get().at());
            points.add(target.get().at());
            List<PagePoint> route = Polylines.simplified(points);
            if (fits(route, source.get(), target.get()) && field.penalty(wire, route) < WireCosts.ILLEGAL) {
                return Optional.of(route);
            }
        }
        corners.removeIf(corner -> !field.isFree(corner));
        return corners.size() < 2 ? Optional.empty() : byLegs(field, wire, corners, legs);
    }

    /** The pin that the first corner is in front of, after sliding the corner if need be. */
    private static Optional<Pin> slideFirst(List<PagePoint> corners, End end) {
        PagePoint first = corners.get(0);
        Optional<Pin> unmoved = end.choices().stream()
                .map(End.Choice::pin)
                .filter(pin -> RouteShapes.ahead(pin, first) > 0)
                .findFirst();
        if (unmoved.isPresent() || corners.size() < 2) {
            return unmoved;
        }
        boolean horizontal = first.x() == corners.get(1).x();
        for (End.Choice choice : end.choices()) {
            Pin pin = choice.pin();
            PagePoint slid = horizontal
                    ? new PagePoint(first.x(), pin.at().y())
                    : new PagePoint(pin.at().x(), first.y());
            if (pin.side().isHorizontal() == horizontal && RouteShapes.ahead(pin, slid) >= WireCosts.SOURCE_STUB) {
                corners.set(0, slid);
                return Optional.of(pin);
            }
        }
        return Optional.empty();
    }

    private static boolean fits(List<PagePoint> route, Pin source, Pin target) {
        return Polylines.segments(route).stream().allMatch(line -> line.width() == 0 || line.height() == 0)
                && RouteShapes.ahead(source, route.get(1)) > 0
                && RouteShapes.ahead(target, route.get(route.size() - 2)) > 0;
    }

    private static Optional<List<PagePoint>> byLegs(
            WireCosts field, RouteRequest wire, List<PagePoint> corners, Function<RouteRequest, List<PagePoint>> legs) {
        List<PagePoint> points = new ArrayList<>();
        End from = wire.source();
        for (int i = 0; i <= corners.size(); i++) {
            PagePoint onward =
                    i + 1 < corners.size() ? corners.get(i + 1) : wire.target().centre();
            End to = i < corners.size()
                    ? waypoint(corners.get(i), Side.of(onward.minus(corners.get(i))))
                    : wire.target();
            List<PagePoint> leg = legs.apply(new RouteRequest(wire.id(), from, wire.port(), to, List.of()));
            points.addAll(leg);
            from = waypoint(leg.get(leg.size() - 1), Polylines.targetSide(leg));
        }
        List<PagePoint> route = Polylines.simplified(points);
        return field.penalty(wire, route) >= WireCosts.ILLEGAL ? Optional.empty() : Optional.of(route);
    }

    /** An end in the open, with a pin on each side but one, so that the wire does not double back there. */
    private static End waypoint(PagePoint at, Side barred) {
        return new End(
                "",
                Arrays.stream(Side.values())
                        .filter(side -> side != barred)
                        .map(side -> new End.Choice(new Pin(at, side), 0))
                        .toList());
    }
}
