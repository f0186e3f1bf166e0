package org.loopwright.reduction.walks;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The strongly connected parts of a directed graph, by Kosaraju's two searches: in linear time, with no recursion. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Maps each end of an edge to one node of its part. Two nodes get the same one just if each reaches the other. */
    public static <E, N> Map<N, N> of(Collection<E> edges, Function<E, N> from, Function<E, N> to) {
        Map<N, List<N>> successors = neighbours(edges, from, to);
        Deque<N> finished = new ArrayDeque<>();
        Map<N, N> seen = new HashMap<>();
        successors.keySet().forEach(start -> search(start, successors, seen, finished));

        Map<N, List<N>> predecessors = neighbours(edges, to, from);
        Map<N, N> parts = new HashMap<>();
        finished.forEach(start -> search(start, predecessors, parts, new ArrayDeque<>()));
        return parts;
    }

    private static <E, N> Map<N, List<N>> neighbours(Collection<E> edges, Function<E, N> from, Function<E, N> to) {
        return edges.stream().collect(Collectors.groupingBy(from, Collectors.mapping(to, Collectors.toList())));
    }

    /** Marks each new node with the start, and pushes it once all that it leads to is done. */
    private static <N> void search(N start, Map<N, List<N>> next, Map<N, N> marks, Deque<N> finished) {
        Deque<N> path = new ArrayDeque<>();
        Deque<Iterator<N>> choices = new ArrayDeque<>(List.of(List.of(start).iterator()));
        while (!path.isEmpty() || choices.element().hasNext()) {
            if (choices.element().hasNext()) {
                N node = choices.element().next();
                if (marks.putIfAbsent(node, start) == null) {
                    path.push(node);
                    choices.push(next.getOrDefault(node, List.of()).iterator());
                }
            } else {
                choices.pop();
                finished.push(path.pop());
            }
        }
    }
}
