package org.loopwright.reduction.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.FlowGraph;

/** The gains between the nodes of a graph, and of some extra nodes after them that are never eliminated. */
final class SparseSystem {

    private record Candidate(long cost, int node) {}

    private final int size;
    private final List<Map<Integer, RationalFunction>> incoming = new ArrayList<>();
    private final List<Set<Integer>> outgoing = new ArrayList<>();
    private final BitSet gone = new BitSet();
    private final Queue<Candidate> queue =
            new PriorityQueue<>(Comparator.comparingLong(Candidate::cost).thenComparingInt(Candidate::node));

    SparseSystem(FlowGraph graph, int extraNodes) {
        size = graph.signals().size();
        for (int i = 0; i < size + extraNodes; i++) {
            incoming.add(new HashMap<>());
            outgoing.add(new HashSet<>());
        }
        graph.edges().forEach(edge -> add(edge.from(), edge.to(), edge.gain()));
    }

    RationalFunction gain(int from, int to) {
        return incoming.get(to).getOrDefault(from, RationalFunction.ZERO);
    }

    void add(int from, int to, RationalFunction gain) {
        Cancellation.check();
        RationalFunction sum =
                incoming.get(to).containsKey(from) ? gain(from, to).add(gain) : gain;
        if (sum.isZero()) {
            remove(from, to);
        } else {
            incoming.get(to).put(from, sum);
            outgoing.get(from).add(to);
        }
    }

    /** Eliminates the graph's nodes and returns the pivots, whose product is the determinant. It stops at a zero. */
    List<RationalFunction> eliminate() {
        List<RationalFunction> pivots = new ArrayList<>();
        IntStream.range(0, size).forEach(this::offer);
        while (!queue.isEmpty()) {
            Candidate next = queue.remove();
            if (!gone.get(next.node()) && next.cost() == cost(next.node())) {
                RationalFunction pivot = pivot(next.node());
                pivots.add(pivot);
                if (pivot.isZero()) {
                    break;
                }
                eliminate(next.node(), pivot);
            }
        }
        return pivots;
    }

    /** A node whose self-loop is 1 drops out of its own equation, so the equation of a node that it feeds is added. */
    private RationalFunction pivot(int node) {
        if (gain(node, node).isOne()) {
            outgoing.get(node).stream()
                    .filter(other -> other != node && other < size)
                    .findFirst()
                    .ifPresent(other -> {
                        incoming.get(other).forEach((from, gain) -> add(from, node, gain));
                        add(other, node, RationalFunction.ONE.negate());
                        offer(other);
                        incoming.get(other).keySet().forEach(this::offer);
                    });
        }
        return RationalFunction.ONE.subtract(gain(node, node));
    }

    private void eliminate(int node, RationalFunction pivot) {
        gone.set(node);
        remove(node, node);
        Map<Integer, RationalFunction> entering = new TreeMap<>(incoming.get(node));
        Set<Integer> leaving = new TreeSet<>(outgoing.get(node));
        entering.keySet().forEach(from -> remove(from, node));
        for (int to : leaving) {
            RationalFunction onward = gain(node, to).divide(pivot);
            remove(node, to);
            entering.forEach((from, gain) -> add(from, to, gain.multiply(onward)));
        }
        entering.keySet().forEach(this::offer);
        leaving.forEach(this::offer);
    }

    private void remove(int from, int to) {
        incoming.get(to).remove(from);
        outgoing.get(from).remove(to);
    }

    private void offer(int node) {
        if (node < size && !gone.get(node)) {
            queue.add(new Candidate(cost(node), node));
        }
    }

    private long cost(int node) {
        int self = outgoing.get(node).contains(node) ? 1 : 0;
        return (long) (incoming.get(node).size() - self) * (outgoing.get(node).size() - self);
    }
}
