package org.loopwright.notation.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/**
 * Routes wires one at a time, each at the least cost given those before it: first the ones the user has shaped, then
 * straight ones, then the rest from short to long, which nests inner loops inside outer ones.
 *
 * <p>A small page is routed afresh each time, so that its look depends on the diagram alone, and a wire that ends up with
 * a crossing gets the chance to go before its neighbours. On a large page only disturbed wires are routed again, and only
 * illegal shapes are worth a search.
 */
final class Router {

    private static final int SMALL_PAGE = 80;
    private static final int STATES_PER_POLISH = 300;
    private static final int STATES_PER_REPAIR = 2500;
    private static final double POLISH_GREED = 1.3;
    private static final double REPAIR_GREED = 2;
    private static final int MOST_RETRIES = 3;
    private static final int MOST_LIFTED = 5;
    private static final double DETOUR = 36;

    private record Ranked(RouteRequest wire, int rank, double span) {}

    private final List<Obstacle> obstacles;
    private final List<RouteRequest> wires;
    private final WireCosts field;
    private final boolean small;
    private final Map<String, Route> routes;

    /** The search states left for mending illegal wires, and for saving crossings. They bound the time for any page. */
    private int repairStates = 150_000;

    private int polishStates;

    Router(List<Obstacle> obstacles, List<RouteRequest> wires) {
        this.obstacles = obstacles;
        this.wires = wires;
        routes = new HashMap<>(2 * wires.size());
        field = new WireCosts(obstacles);
        small = wires.size() <= SMALL_PAGE;
        polishStates = small ? 3 * STATES_PER_POLISH : 0;
    }

    Map<String, Route> route(RoutedWires previous) {
        List<RouteRequest> waiting = ordered(small ? wires : keepUndisturbed(previous));
        routeAll(waiting);
        if (small) {
            waiting.stream()
                    .filter(wire ->
                            wire.corners().isEmpty() && field.penalty(wire, routeOf(wire)) >= WireCosts.CROSSING)
                    .sorted(Comparator.comparingDouble(wire -> -field.penalty(wire, routeOf(wire))))
                    .limit(MOST_RETRIES)
                    .toList()
                    .forEach(this::retryFirst);
        }
        return routes;
    }

    /** Lays the routes that can stay as they were, and returns the other wires. */
    private List<RouteRequest> keepUndisturbed(RoutedWires previous) {
        List<Obstacle> changes = changes(previous.obstacles(), obstacles);
        Box changed = Box.enclosing(changes.stream().map(Obstacle::box)).grown(DETOUR);
        WireCosts moved = new WireCosts(changes);
        List<RouteRequest> disturbed = new ArrayList<>();
        for (RouteRequest wire : wires) {
            Route route = previous.kept(wire);
            if (route == null || route.bounds().intersects(changed) && moved.blocks(wire, route.points())) {
                disturbed.add(wire);
            } else {
                lay(route);
            }
        }
        return disturbed;
    }

    /** The obstacles that are new, and room round those that have gone: a wire that went round one straightens. */
    private static List<Obstacle> changes(List<Obstacle> before, List<Obstacle> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && Objects.equals(before.get(head), after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && Objects.equals(before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail))) {
            tail++;
        }
        Set<Obstacle> gone = new HashSet<>(before.subList(head, before.size() - tail));
        List<Obstacle> changes = new ArrayList<>();
        for (Obstacle obstacle : after.subList(head, after.size() - tail)) {
            if (!gone.remove(obstacle)) {
                changes.add(obstacle);
            }
        }
        gone.forEach(obstacle -> changes.add(new Obstacle("", obstacle.box().grown(DETOUR))));
        return changes;
    }

    private static List<RouteRequest> ordered(List<RouteRequest> requests) {
        return requests.stream()
                .map(wire -> new Ranked(wire, rank(wire), wire.span()))
                .sorted(Comparator.comparingInt(Ranked::rank).thenComparingDouble(Ranked::span))
                .map(Ranked::wire)
                .toList();
    }

    private static int rank(RouteRequest wire) {
        if (!wire.corners().isEmpty()) {
            return 0;
        }
        return RouteShapes.straight(wire).isPresent() ? 1 : 2;
    }

    private void routeAll(List<RouteRequest> requests) {
        requests.forEach(field::reserve);
        for (RouteRequest wire : requests) {
            field.release(wire);
            lay(new Route(
                    wire,
                    wire.corners().isEmpty()
                            ? search(wire)
                            : FixedCorners.route(field, wire, this::search).orElseGet(() -> search(wire))));
        }
    }

    private List<PagePoint> search(RouteRequest wire) {
        if (wire.returnsOnOneLevel()) {
            // Feedback belongs below, however far that is, unless it would cross something there.
            RouteShapes.Found below = new RouteShapes(field, wire.fromBelow()).best();
            if (below.penalty() < WireCosts.CROSSING) {
                return below.route();
            }
        }
        RouteShapes.Found shape = new RouteShapes(field, wire).best();
        boolean illegal = shape.penalty() >= WireCosts.ILLEGAL;
        if (illegal ? repairStates <= 0 : polishStates <= 0 || shape.penalty() < WireCosts.CROSSING) {
            return shape.route();
        }
        GridSearch search = new GridSearch(field, wire, illegal ? REPAIR_GREED : POLISH_GREED);
        Optional<List<PagePoint>> found = search.find(shape.cost(), illegal ? STATES_PER_REPAIR : STATES_PER_POLISH);
        repairStates -= search.statesSeen();
        polishStates -= search.statesSeen();
        return found.orElse(shape.route());
    }

    /** Routes a wire before its neighbours, and keeps the outcome if it is cheaper. */
    private void retryFirst(RouteRequest wire) {
        List<RouteRequest> group = new ArrayList<>(List.of(wire));
        boolean desperate = field.penalty(wire, routeOf(wire)) >= WireCosts.ILLEGAL;
        ordered(desperate ? wires : field.neighbours(routeOf(wire))).stream()
                .filter(other -> !other.equals(wire) && other.corners().isEmpty())
                .filter(other -> desperate ? other.meets(wire) : routeOf(other).size() > 2)
                .limit(desperate ? SMALL_PAGE : MOST_LIFTED)
                .forEach(group::add);
        Map<String, Route> before = new HashMap<>(routes);
        double cost = cost(group);
        group.forEach(this::lift);
        routeAll(group);
        if (cost(group) >= cost) {
            group.forEach(this::lift);
            group.forEach(other -> lay(Objects.requireNonNull(before.get(other.id()))));
        }
    }

    private double cost(List<RouteRequest> group) {
        return group.stream()
                .mapToDouble(wire -> field.cost(wire, routeOf(wire)))
                .sum();
    }

    private List<PagePoint> routeOf(RouteRequest wire) {
        return Objects.requireNonNull(routes.get(wire.id())).points();
    }

    private void lay(Route route) {
        routes.put(route.wire().id(), route);
        field.lay(route.wire(), route.points());
    }

    private void lift(RouteRequest wire) {
        field.lift(wire, routeOf(wire));
    }
}
