package org.loopwright.reduction.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.reduction.graph.FlowGraph;

/** Sets of nodes of a graph, and the order in which to take their equations. */
final class NodeSets {

    private NodeSets() {}

    /** The nodes on the way from one node to another, with every loop that touches it. No others affect the transfer. */
    static BitSet between(FlowGraph graph, int from, int to) {
        BitSet nodes = new BitSet();
        graph.reach(List.of(from), true, edge -> true).stream()
                .filter(graph.reach(List.of(to), false, edge -> true)::contains)
                .forEach(nodes::set);
        return nodes;
    }

    /**
     * Orders the nodes so that few signals at a time appear both in equations taken and in those to come. The choice is
     * greedy, and takes time in nodes times edges.
     */
    static List<Integer> sweep(FlowGraph graph, BitSet nodes) {
        int size = graph.signals().size();
        int[][] signals = new int[size][];
        int[] usesLeft = new int[size];
        nodes.stream().forEach(node -> {
            BitSet used = new BitSet();
            used.set(node);
            graph.incoming(node).forEach(edge -> used.set(edge.from()));
            used.and(nodes);
            signals[node] = used.stream().toArray();
            used.stream().forEach(signal -> usesLeft[signal]++);
        });
        List<Integer> order = new ArrayList<>();
        BitSet left = (BitSet) nodes.clone();
        BitSet open = new BitSet();
        while (!left.isEmpty()) {
            Cancellation.check();
            int best = -1;
            int least = Integer.MAX_VALUE;
            for (int node = left.nextSetBit(0); node >= 0; node = left.nextSetBit(node + 1)) {
                int growth = 0;
                for (int signal : signals[node]) {
                    growth += (open.get(signal) ? 0 : 1) - (usesLeft[signal] == 1 ? 1 : 0);
                }
                if (growth < least) {
                    best = node;
                    least = growth;
                }
            }
            order.add(best);
            left.clear(best);
            for (int signal : signals[best]) {
                open.set(signal);
                usesLeft[signal]--;
            }
        }
        return order;
    }
}
