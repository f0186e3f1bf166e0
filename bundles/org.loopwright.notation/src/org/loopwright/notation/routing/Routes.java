package org.loopwright.notation.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.loopwright.notation.drawing.Point;

/** The routes of a page's wires, with what they were made from, so that the next routing can keep them. */
public final class Routes {

    public static final Routes NONE = new Routes(List.of(), List.of(), Map.of());

    private final List<Obstacle> obstacles;
    private final Map<String, Request> requests;
    private final Map<String, List<Point>> points;

    Routes(List<Obstacle> obstacles, List<Request> wires, Map<String, List<Point>> points) {
        this.obstacles = obstacles;
        this.points = points;
        requests = new HashMap<>(2 * wires.size());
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

    /** How a wire was asked for. */
    public Request request(String id) {
        return Objects.requireNonNull(requests.get(id), id);
    }

    /** Whether a wire of these routes takes the same way in others. */
    public boolean agreesWith(Routes other, String id) {
        return Objects.equals(points.get(id), other.points.get(id));
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    /** The route of a wire that was asked for in just the same way. */
    Optional<List<Point>> kept(Request wire) {
        return Objects.equals(wire, requests.get(wire.id())) ? Optional.of(of(wire.id())) : Optional.empty();
    }
}
