package org.loopwright.reduction.mason;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.reduction.walks.Walk;

/** Lists the sets of loops that share no node, size by size, in time proportional to their number. */
final class NonTouching {

    /** A set, and the later loops that touch none of it. */
    private record Growing(List<Integer> indexes, BitSet candidates) {}

    private final List<Labelled> loops;
    private final List<BitSet> nodes;
    private final List<BitSet> apart = new ArrayList<>();
    private final int limit;
    private int listed;

    /** @param limit on the sets of all calls together */
    NonTouching(List<Labelled> loops, int limit) {
        this.loops = loops;
        this.limit = limit;
        nodes = loops.stream().map(loop -> nodesOf(loop.walk())).toList();
        for (int i = 0; i < loops.size(); i++) {
            apart.add(clearOf(nodes.get(i), i + 1));
        }
    }

    /** All sets, single loops included. */
    List<LoopSet> all() {
        return sets(clearOf(new BitSet(), 0));
    }

    /** The sets that do not touch a path either. */
    List<LoopSet> clearOf(Walk path) {
        return sets(clearOf(nodesOf(path), 0));
    }

    private List<LoopSet> sets(BitSet allowed) {
        List<LoopSet> sets = new ArrayList<>();
        Deque<Growing> pending = new ArrayDeque<>(List.of(new Growing(List.of(), allowed)));
        while (!pending.isEmpty()) {
            Cancellation.check();
            Growing set = pending.removeFirst();
            for (int loop : set.candidates().stream().toArray()) {
                if (++listed > limit) {
                    throw new TooManyLoopsException("sets of non-touching loops", limit);
                }
                List<Integer> indexes =
                        Stream.concat(set.indexes().stream(), Stream.of(loop)).toList();
                BitSet candidates = (BitSet) set.candidates().clone();
                candidates.and(apart.get(loop));
                pending.addLast(new Growing(indexes, candidates));
                sets.add(new LoopSet(indexes, indexes.stream().map(loops::get).toList()));
            }
        }
        return sets;
    }

    private BitSet clearOf(BitSet taken, int firstLoop) {
        BitSet clear = new BitSet();
        IntStream.range(firstLoop, loops.size())
                .filter(i -> !nodes.get(i).intersects(taken))
                .forEach(clear::set);
        return clear;
    }

    private static BitSet nodesOf(Walk walk) {
        BitSet set = new BitSet();
        walk.nodes().forEach(node -> set.set(node.index()));
        return set;
    }
}
