package org.loopwright.reduction.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.modular.PrimeField;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.PointValues.UnluckyPointException;

/**
 * The determinants of a {@link ClearedSystem} modulo one prime.
 *
 * @param coefficients of {@code det M}, of {@code det D}, and then of the numerator for each source and each of its
 *     sinks, in the order of the {@link DegreeBox}
 */
record ModularImage(PrimeField field, List<long[]> coefficients) {

    /** So many points are solved together: enough to repay the bookkeeping, and few enough to stay in the cache. */
    private static final int POINTS_AT_ONCE = 256;

    /** Empty if the system is singular at one of the points, or a gain has a pole there. */
    static Optional<ModularImage> of(
            ClearedSystem system, DegreeBox box, List<Signal> from, List<Signal> to, PrimeField field) {
        int size = Integer.highestOneBit(2 * (int) box.size() - 1);
        int count = Math.min(size, POINTS_AT_ONCE);
        RootsOfUnity circle = new RootsOfUnity(field, size);
        long[][] values = new long[2 + from.size() * to.size()][size];
        try {
            for (int first = 0; first < size; first += count) {
                List<long[]> part =
                        new PointBatch(system, box, circle, new PointValues(field, count), first).solve(from, to);
                for (int i = 0; i < values.length; i++) {
                    System.arraycopy(part.get(i), 0, values[i], first, count);
                }
            }
        } catch (UnluckyPointException e) {
            return Optional.empty();
        }
        List<long[]> coefficients = new ArrayList<>();
        for (long[] polynomial : values) {
            coefficients.add(circle.interpolate(polynomial));
        }
        return Optional.of(new ModularImage(field, coefficients));
    }
}
