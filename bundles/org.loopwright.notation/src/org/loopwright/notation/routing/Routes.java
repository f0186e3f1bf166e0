package org.loopwright.notation.routing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.notation.drawing.Point;

/** The routes of a page's wires, with what they were made from, so that the next routing can keep them. */
public final class Routes {

    public static final Routes NONE = new Routes(List.of(), Map.of());

    private final List<Obstacle> obstacles;
    private final Map<String, Route> routes;

    private Routes(List<Obstacle> obstacles, Map<String, Route> routes) {
        this.obstacles = obstacles;
        this.routes = routes;
    }

    /** Routes the wires round the obstacles, keeping what it can of these routes. */
    public Routes next(List<Obstacle> newObstacles, List<Request> wires) {
        boolean unchanged = newObstacles.equals(obstacles)
                && wires.size() == routes.size()
                && wires.stream().allMatch(wire -> kept(wire) != null);
        return unchanged ? this : new Routes(newObstacles, new Router(newObstacles, wires).route(this));
    }

    /** The ends and corners of a wire that was asked for. */
    public List<Point> of(String id) {
        return Objects.requireNonNull(routes.get(id), id).points();
    }

    /** How a wire was asked for. */
    public Request request(String id) {
        return Objects.requireNonNull(routes.get(id), id).wire();
    }

    /** Whether a wire of these routes takes the same way in others. */
    public boolean agreesWith(Routes other, String id) {
        Route theirs = other.routes.get(id);
        return theirs != null && theirs.points().equals(of(id));
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    /** The route of a wire that was asked for in just the same way. */
    @Nullable
    Route kept(Request wire) {
        Route route = routes.get(wire.id());
        return route != null && Objects.equals(route.wire(), wire) ? route : null;
    }
}
