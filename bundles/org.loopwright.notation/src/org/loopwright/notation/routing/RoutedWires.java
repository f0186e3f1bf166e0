package org.loopwright.notation.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.notation.drawing.PagePoint;

/** The routes of a page's wires, with what they were made from, so that the next routing can keep them. */
public final class RoutedWires {

    public static final RoutedWires NONE = new RoutedWires(List.of(), Map.of());

    private final List<Obstacle> obstacles;
    private final Map<String, Route> routes;

    private RoutedWires(List<Obstacle> obstacles, Map<String, Route> routes) {
        this.obstacles = obstacles;
        this.routes = routes;
    }

    /** Routes the wires round the obstacles, keeping what it can of these routes. */
    public RoutedWires next(List<Obstacle> newObstacles, List<RouteRequest> wires) {
        boolean unchanged = newObstacles.equals(obstacles)
                && wires.size() == routes.size()
                && wires.stream().allMatch(wire -> kept(wire) != null);
        return unchanged ? this : new RoutedWires(newObstacles, new Router(newObstacles, wires).route(this));
    }

    /** The routes of some wires, as if only these obstacles had been on the page. */
    public RoutedWires restrictedTo(List<Obstacle> remaining, Set<String> ids) {
        Map<String, Route> some = new HashMap<>();
        ids.stream().filter(routes::containsKey).forEach(id -> some.put(id, Objects.requireNonNull(routes.get(id))));
        return new RoutedWires(remaining, some);
    }

    /** The ends and corners of a wire that was asked for. */
    public List<PagePoint> of(String id) {
        return Objects.requireNonNull(routes.get(id), id).points();
    }

    /** How a wire was asked for. */
    public RouteRequest request(String id) {
        return Objects.requireNonNull(routes.get(id), id).wire();
    }

    /** Whether a wire of these routes takes the same way in others. */
    public boolean agreesWith(RoutedWires other, String id) {
        Route theirs = other.routes.get(id);
        return theirs != null && theirs.points().equals(of(id));
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    /** The route of a wire that was asked for in just the same way. */
    @Nullable
    Route kept(RouteRequest wire) {
        Route route = routes.get(wire.id());
        return route != null && Objects.equals(route.wire(), wire) ? route : null;
    }
}
