package org.loopwright.algebra.polynomial;

import java.util.List;

/** How many roots lie on each side of a {@link Boundary}, counted with their multiplicities. */
public record RootCount(int inside, int on, int beyond, boolean repeatedOnBoundary) {
    public static RootCount of(List<Root> roots) {
        int[] counts = new int[Boundary.Side.values().length];
        boolean repeated = false;
        for (Root root : roots) {
            counts[root.side().ordinal()] += root.multiplicity();
            repeated |= root.side() == Boundary.Side.ON && root.multiplicity() > 1;
        }
        return new RootCount(counts[0], counts[1], counts[2], repeated);
    }

    /** Whether every root is inside. */
    public boolean isStable() {
        return on + beyond == 0;
    }
}
