package org.loopwright.notation.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;

/**
 * Looks for the most valuable simple path through elements that are still free. That is NP-hard, so a breadth-first search
 * finds some path, and a depth-first search improves on it for a set number of steps: all it needs for a drawn diagram.
 *
 * @param downstream whether to follow connections in their direction or against it
 */
record PathSearch(
        Diagram diagram, boolean downstream, Predicate<String> free, ToIntFunction<Connection> value, int steps) {

    /** The path that starts with this connection and stops at a goal, in the order walked; empty if there is none. */
    List<Connection> best(Connection first, Predicate<String> goal) {
        List<Connection> best = shortest(first, goal);
        int bestValue = valueOf(best);
        List<Connection> path = new ArrayList<>();
        Set<String> visited = new HashSet<>(Set.of(near(first)));
        Deque<Iterator<Connection>> choices =
                new ArrayDeque<>(List.of(List.of(first).iterator()));
        int total = 0;
        for (int step = 0; step < steps && !best.isEmpty() && !choices.isEmpty(); step++) {
            if (!choices.element().hasNext()) {
                choices.pop();
                if (!path.isEmpty()) {
                    Connection last = path.remove(path.size() - 1);
                    visited.remove(far(last));
                    total -= value.applyAsInt(last);
                }
                continue;
            }
            Connection next = choices.element().next();
            String reached = far(next);
            boolean fresh = free.test(reached) && !visited.contains(reached);
            if (goal.test(reached) && (fresh || !free.test(reached)) && total + value.applyAsInt(next) > bestValue) {
                bestValue = total + value.applyAsInt(next);
                best = new ArrayList<>(path);
                best.add(next);
            }
            if (fresh) {
                path.add(next);
                visited.add(reached);
                total += value.applyAsInt(next);
                choices.push(onward(reached).iterator());
            }
        }
        return best;
    }

    int valueOf(List<Connection> path) {
        return path.stream().mapToInt(value).sum();
    }

    List<Connection> onward(String element) {
        return downstream ? diagram.outgoing(element) : diagram.incoming(element);
    }

    String far(Connection connection) {
        return (downstream ? connection.target() : connection.source()).element();
    }

    private String near(Connection connection) {
        return (downstream ? connection.source() : connection.target()).element();
    }

    private List<Connection> shortest(Connection first, Predicate<String> goal) {
        Map<String, Connection> reachedBy = new HashMap<>();
        Deque<Connection> queue = new ArrayDeque<>(List.of(first));
        while (!queue.isEmpty()) {
            Connection next = queue.remove();
            String reached = far(next);
            if (free.test(reached) && reached.equals(near(first))) {
                continue;
            }
            if (goal.test(reached)) {
                LinkedList<Connection> path = new LinkedList<>();
                for (Connection step = next; step != null; step = reachedBy.get(near(step))) {
                    path.addFirst(step);
                }
                return new ArrayList<>(path);
            }
            if (free.test(reached) && !reachedBy.containsKey(reached)) {
                reachedBy.put(reached, next);
                queue.addAll(onward(reached));
            }
        }
        return List.of();
    }
}
