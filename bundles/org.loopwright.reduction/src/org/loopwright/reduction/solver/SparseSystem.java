package org.loopwright.reduction.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.loopwright.algebra.Cancellation;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Sparse Gaussian elimination in any field, seen as removing one node of the graph after another until only an extra
 * node for each source and sink is left. The node that creates the fewest edges goes first (Markowitz's rule), and of
 * equals the one left alone longest, so that a chain is multiplied up in pairs. At most n³ operations in the field, and
 * about n for a chain or nested loops.
 */
final class SparseSystem<T extends @NonNull Object> {

    /** A node's place in the queue, which is out of date once the node has been offered again. */
    private record Candidate(long cost, int turn, int node) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return cost == other.cost ? Integer.compare(turn, other.turn) : Long.compare(cost, other.cost);
        }
    }

    private final Field<T> field;
    private final int size;
    private final int firstSink;
    private final List<Map<Integer, T>> incoming = new ArrayList<>();
    private final List<Set<Integer>> outgoing = new ArrayList<>();
    private final BitSet gone = new BitSet();
    private final Queue<Candidate> queue = new PriorityQueue<>();
    private final int[] lastTurn;
    private int turns;

    SparseSystem(Field<T> field, FlowGraph graph, Function<Edge, T> gains, List<Signal> from, List<Signal> to) {
        this.field = field;
        size = graph.signals().size();
        firstSink = size + from.size();
        lastTurn = new int[size];
        for (int i = 0; i < firstSink + to.size(); i++) {
            incoming.add(new HashMap<>());
            outgoing.add(new HashSet<>());
        }
        for (Edge edge : graph.edges()) {
            add(edge.from(), edge.to(), gains.apply(edge));
        }
        for (int i = 0; i < from.size(); i++) {
            set(size + i, from.get(i).index(), field.one());
        }
        for (int j = 0; j < to.size(); j++) {
            set(to.get(j).index(), firstSink + j, field.one());
        }
    }

    /** Eliminates the graph's nodes and returns the pivots, whose product is the determinant. It stops at a zero. */
    List<T> eliminate() {
        List<T> pivots = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            offer(node);
        }
        while (!queue.isEmpty()) {
            Candidate next = queue.remove();
            if (next.turn() == lastTurn[next.node()]) {
                T pivot = nonZeroPivot(next.node());
                pivots.add(pivot);
                if (field.isZero(pivot)) {
                    break;
                }
                eliminate(next.node(), pivot);
            }
        }
        return pivots;
    }

    /** After an elimination with no zero pivot: for each source, its gain to each sink. */
    List<List<T>> transfers() {
        List<List<T>> transfers = new ArrayList<>();
        for (int source = size; source < firstSink; source++) {
            List<T> row = new ArrayList<>();
            for (int sink = firstSink; sink < incoming.size(); sink++) {
                row.add(gain(source, sink));
            }
            transfers.add(row);
        }
        return transfers;
    }

    /** A node whose self-loop is 1 drops out of its own equation, so the equation of a node that it feeds is added. */
    private T nonZeroPivot(int node) {
        T pivot = pivot(node);
        if (field.isZero(pivot)) {
            for (int other : outgoing.get(node)) {
                if (other != node && other < size) {
                    incoming.get(other).forEach((from, gain) -> add(from, node, gain));
                    add(other, node, field.negate(field.one()));
                    return pivot(node);
                }
            }
        }
        return pivot;
    }

    private T pivot(int node) {
        return outgoing.get(node).contains(node) ? field.add(field.one(), field.negate(gain(node, node))) : field.one();
    }

    private void eliminate(int node, T pivot) {
        gone.set(node);
        boolean hasLoop = outgoing.get(node).contains(node);
        T loopFactor = hasLoop ? field.reciprocal(pivot) : pivot;
        remove(node, node);
        Map<Integer, T> entering = new HashMap<>(incoming.get(node));
        List<Integer> leaving = new ArrayList<>(outgoing.get(node));
        entering.keySet().forEach(from -> remove(from, node));
        for (int to : leaving) {
            T onward = hasLoop ? field.multiply(gain(node, to), loopFactor) : gain(node, to);
            remove(node, to);
            entering.forEach((from, gain) -> set(from, to, field.addProduct(gain(from, to), gain, onward)));
        }
        entering.keySet().forEach(this::offer);
        leaving.forEach(this::offer);
    }

    private T gain(int from, int to) {
        return incoming.get(to).getOrDefault(from, field.zero());
    }

    private void add(int from, int to, T gain) {
        set(from, to, incoming.get(to).containsKey(from) ? field.add(gain(from, to), gain) : gain);
    }

    private void set(int from, int to, T gain) {
        Cancellation.check();
        if (field.isZero(gain)) {
            remove(from, to);
        } else {
            incoming.get(to).put(from, gain);
            outgoing.get(from).add(to);
        }
    }

    private void remove(int from, int to) {
        incoming.get(to).remove(from);
        outgoing.get(from).remove(to);
    }

    private void offer(int node) {
        if (node < size && !gone.get(node)) {
            int self = outgoing.get(node).contains(node) ? 1 : 0;
            long cost = (long) (incoming.get(node).size() - self)
                    * (outgoing.get(node).size() - self);
            lastTurn[node] = ++turns;
            queue.add(new Candidate(cost, turns, node));
        }
    }
}
