package org.loopwright.reduction.walks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.reduction.graph.Edge;

/**
 * Lists loops and paths by Johnson's algorithm ("Finding all the elementary circuits of a directed graph", 1975), in
 * O(nodes + edges) for each one found. JGraphT's version rejects parallel edges, recurses, and cannot list paths.
 */
public final class Cycles {

    /** A node on the current walk, and the edges out of it that are still to be tried. */
    private static final class Visit {
        final int node;
        final Iterator<Edge> untried;
        boolean arrived;

        Visit(int node, Iterator<Edge> untried) {
            this.node = node;
            this.untried = untried;
        }
    }

    private final Map<Integer, List<Edge>> outgoing;
    private final Set<Integer> blocked = new HashSet<>();
    private final Map<Integer, Set<Integer>> waitingFor = new HashMap<>();

    private Cycles(List<Edge> edges) {
        outgoing = edges.stream().collect(Collectors.groupingBy(Edge::from));
    }

    /** The edges inside each strongly connected part that has any. */
    public static List<List<Edge>> components(List<Edge> edges) {
        Map<Integer, Integer> partOf = StrongComponents.of(edges, Edge::from, Edge::to);
        Map<Integer, Integer> lowest = new HashMap<>();
        partOf.forEach((node, part) -> lowest.merge(part, node, Math::min));
        Map<Integer, List<Edge>> parts = new TreeMap<>();
        for (Edge edge : edges) {
            if (partOf.get(edge.from()).equals(partOf.get(edge.to()))) {
                parts.computeIfAbsent(lowest.get(partOf.get(edge.from())), key -> new ArrayList<>())
                        .add(edge);
            }
        }
        return List.copyOf(parts.values());
    }

    /** At most so many loops, each starting at its lowest node. */
    public static List<List<Edge>> loops(List<Edge> edges, int most) {
        List<List<Edge>> loops = new ArrayList<>();
        Deque<List<Edge>> parts = new ArrayDeque<>(components(edges));
        while (!parts.isEmpty() && loops.size() < most) {
            List<Edge> part = parts.pop();
            int start = part.stream().mapToInt(Edge::from).min().orElseThrow();
            loops.addAll(new Cycles(part).walks(start, start, most - loops.size()));
            parts.addAll(components(part.stream()
                    .filter(edge -> edge.from() != start && edge.to() != start)
                    .toList()));
        }
        return loops;
    }

    /** At most so many paths that pass no node twice. */
    public static List<List<Edge>> paths(List<Edge> edges, int from, int to, int most) {
        return from == to ? List.of(List.of()) : new Cycles(edges).walks(from, to, most);
    }

    private List<List<Edge>> walks(int from, int to, int most) {
        List<List<Edge>> found = new ArrayList<>();
        Deque<Edge> walk = new ArrayDeque<>();
        Deque<Visit> visits = new ArrayDeque<>(List.of(enter(from)));
        while (!visits.isEmpty() && found.size() < most) {
            Cancellation.check();
            Visit visit = visits.getLast();
            if (visit.untried.hasNext()) {
                Edge edge = visit.untried.next();
                if (edge.to() == to) {
                    found.add(Stream.concat(walk.stream(), Stream.of(edge)).toList());
                    visit.arrived = true;
                } else if (!blocked.contains(edge.to())) {
                    walk.addLast(edge);
                    visits.addLast(enter(edge.to()));
                }
            } else {
                leave(visits.removeLast());
                if (!visits.isEmpty()) {
                    walk.removeLast();
                    visits.getLast().arrived |= visit.arrived;
                }
            }
        }
        return found;
    }

    private Visit enter(int node) {
        blocked.add(node);
        return new Visit(node, outgoing.getOrDefault(node, List.of()).iterator());
    }

    /** A dead end stays blocked until one of the nodes that stopped it is free again. */
    private void leave(Visit visit) {
        if (!visit.arrived) {
            for (Edge edge : outgoing.getOrDefault(visit.node, List.of())) {
                waitingFor.computeIfAbsent(edge.to(), key -> new HashSet<>()).add(visit.node);
            }
            return;
        }
        Deque<Integer> freed = new ArrayDeque<>(List.of(visit.node));
        while (!freed.isEmpty()) {
            int node = freed.pop();
            if (blocked.remove(node)) {
                freed.addAll(waitingFor.getOrDefault(node, Set.of()));
                waitingFor.remove(node);
            }
        }
    }
}
