package org.loopwright.reduction.walks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
    private static final int NODES = 9;

    @Test
    void partsAreThoseOfTheTransitiveClosure() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<int[]> edges = Stream.generate(() -> random.ints(2, 0, NODES).toArray())
                    .limit(random.nextInt(20))
                    .toList();
            boolean[][] reaches = closure(edges);
            Map<Integer, Integer> parts = StrongComponents.of(edges, edge -> edge[0], edge -> edge[1]);
            assertEquals(edges.stream().flatMapToInt(IntStream::of).distinct().count(), parts.size());
            parts.forEach((a, first) -> parts.forEach(
                    (b, second) -> assertEquals(a.equals(b) || reaches[a][b] && reaches[b][a], first.equals(second))));
        }
    }

    @Test
    void aLongRingNeedsNoDeepStack() {
        List<Integer> edges = IntStream.range(0, 50_000).boxed().toList();
        Map<Integer, Integer> parts = StrongComponents.of(edges, edge -> edge, edge -> (edge + 1) % edges.size());
        assertEquals(1, Set.copyOf(parts.values()).size());
    }

    private static boolean[][] closure(List<int[]> edges) {
        boolean[][] reaches = new boolean[NODES][NODES];
        edges.forEach(edge -> reaches[edge[0]][edge[1]] = true);
        for (int via = 0; via < NODES; via++) {
            for (int a = 0; a < NODES; a++) {
                for (int b = 0; b < NODES; b++) {
                    reaches[a][b] |= reaches[a][via] && reaches[via][b];
                }
            }
        }
        return reaches;
    }
}
