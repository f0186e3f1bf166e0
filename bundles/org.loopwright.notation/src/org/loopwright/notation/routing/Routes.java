package org.loopwright.notation.routing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.loopwright.notation.drawing.Point;

/** The routes of a page's wires, with what they were made from, so that the next routing can keep them. */
public final class Routes {

    public static final Routes NONE = new Routes(List.of(), List.of(), Map.of());

    private final List<Obstacle> obstacles;
    private final Map<String, Request> requests = new HashMap<>();
    private final Map<String, List<Point>> points;

    Routes(List<Obstacle> obstacles, List<Request> wires, Map<String, List<Point>> points) {
        this.obstacles = obstacles;
        this.points = points;
        wires.forEach(wire -> requests.put(wire.id(), wire));
    }

    /** Routes the wires round the obstacles, keeping what it can of these routes. */
    public Routes next(List<Obstacle> newObstacles, List<Request> wires) {
        boolean unchanged = newObstacles.equals(obstacles)
                && wires.size() == requests.size()
                && wires.stream().allMatch(wire -> kept(wire).isPresent());
        return unchanged ? this : new Routes(newObstacles, wires, new Router(newObstacles, wires).route(this));
    }

    /** The ends and corners of a wire that was asked for. */
    public List<Point> of(String id) {
        return Objects.requireNonNull(points.get(id), id);
    }

    /** A copy that the caller may change. */
    Set<Obstacle> obstacles() {
        return new HashSet<>(obstacles);
    }

    /** The route of a wire that was asked for in just the same way. */
    Optional<List<Point>> kept(Request wire) {
        return wire.equals(requests.get(wire.id())) ? Optional.of(of(wire.id())) : Optional.empty();
    }
}
