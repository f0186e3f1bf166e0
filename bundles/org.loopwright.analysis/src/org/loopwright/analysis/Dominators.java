package org.loopwright.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * For each node, the nodes that every way from some roots to it passes. By the iteration of Cooper, Harvey and Kennedy
 * ("A simple, fast dominance algorithm", 2001), which takes a few passes over the edges; JGraphT has none.
 */
final class Dominators {
    private static final int UNREACHED = -1;

    private final FlowGraph graph;
    private final boolean downstream;
    private final int root;
    private final int[] parent;
    private final int[] rank;

    /** @param downstream whether ways follow the arrows or run against them */
    Dominators(FlowGraph graph, List<Integer> roots, boolean downstream) {
        this.graph = graph;
        this.downstream = downstream;
        root = graph.signals().size();
        parent = new int[root + 1];
        rank = new int[root + 1];
        Arrays.fill(parent, UNREACHED);
        parent[root] = root;
        List<Integer> order = postOrder(roots);
        Collections.reverse(order);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int node : order.subList(1, order.size())) {
                int nearest = roots.contains(node) ? root : UNREACHED;
                for (int previous : neighbours(node, !downstream)) {
                    if (parent[previous] != UNREACHED) {
                        nearest = nearest == UNREACHED ? previous : meet(previous, nearest);
                    }
                }
                changed |= parent[node] != nearest;
                parent[node] = nearest;
            }
        }
    }

    /** Returns the dominators of a node, itself included; none if no way leads to it. */
    Set<Integer> of(int node) {
        Set<Integer> dominators = new HashSet<>();
        for (int each = node; each != root && parent[each] != UNREACHED; each = parent[each]) {
            dominators.add(each);
        }
        return dominators;
    }

    private int meet(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (rank[a] < rank[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    private List<Integer> postOrder(List<Integer> roots) {
        List<Integer> order = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        Deque<Iterator<Integer>> untried = new ArrayDeque<>(List.of(roots.iterator()));
        while (!path.isEmpty()) {
            if (untried.element().hasNext()) {
                int next = untried.element().next();
                if (!seen.get(next)) {
                    seen.set(next);
                    path.push(next);
                    untried.push(neighbours(next, downstream).iterator());
                }
            } else {
                untried.pop();
                rank[path.element()] = order.size();
                order.add(path.pop());
            }
        }
        return order;
    }

    private List<Integer> neighbours(int node, boolean along) {
        return along
                ? graph.outgoing(node).stream().map(Edge::to).toList()
                : graph.incoming(node).stream().map(Edge::from).toList();
    }
}
