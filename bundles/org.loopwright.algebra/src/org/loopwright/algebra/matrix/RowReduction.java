package org.loopwright.algebra.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;

/**
 * Gauss-Jordan elimination in exact arithmetic, with O(n³) operations on entries. The pivot is the entry with the
 * fewest terms, which keeps symbolic entries small.
 */
final class RowReduction {
    private final List<List<RationalFunction>> rows = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();
    private final List<RationalFunction> determinantFactors = new ArrayList<>();
    private final int unknowns;
    private final int width;

    /** Pivots come from the first columns, one for each unknown; the others are right sides. */
    RowReduction(ExactMatrix matrix, int unknowns) {
        this.unknowns = unknowns;
        width = matrix.columns();
        for (int row = 0; row < matrix.rows(); row++) {
            rows.add(new ArrayList<>(matrix.row(row)));
        }
        for (int column = 0; column < unknowns; column++) {
            int best = pivotRow(column);
            if (best >= 0) {
                int top = pivots.size();
                RationalFunction pivot = rows.get(best).get(column);
                determinantFactors.add(best == top ? pivot : pivot.negate());
                Collections.swap(rows, top, best);
                rows.get(top).replaceAll(pivot.reciprocal()::multiply);
                pivots.add(column);
                clear(top, top + 1, rows.size());
            }
        }
    }

    List<Integer> pivotColumns() {
        return List.copyOf(pivots);
    }

    RationalFunction determinant() {
        RationalFunction determinant = pivots.size() < unknowns ? RationalFunction.ZERO : RationalFunction.ONE;
        // In this order each partial product is a minor, so that denominators cancel at once.
        for (RationalFunction factor : determinantFactors) {
            determinant = determinant.multiply(factor);
        }
        return determinant;
    }

    Optional<ExactMatrix> solution() {
        for (List<RationalFunction> row : rows.subList(pivots.size(), rows.size())) {
            if (!row.stream().allMatch(RationalFunction::isZero)) {
                return Optional.empty();
            }
        }
        substituteBack();
        return Optional.of(ExactMatrix.of(unknowns, width - unknowns, (row, column) -> entry(row, unknowns + column)));
    }

    ExactMatrix nullSpace() {
        substituteBack();
        int[] free = IntStream.range(0, unknowns)
                .filter(column -> !pivots.contains(column))
                .toArray();
        return ExactMatrix.of(
                unknowns,
                free.length,
                (row, k) -> row == free[k]
                        ? RationalFunction.ONE
                        : entry(row, free[k]).negate());
    }

    /** An entry of the row that determines this unknown, or zero for a free one. */
    private RationalFunction entry(int unknown, int column) {
        int row = Collections.binarySearch(pivots, unknown);
        return row < 0 ? RationalFunction.ZERO : rows.get(row).get(column);
    }

    private void substituteBack() {
        for (int row = pivots.size() - 1; row > 0; row--) {
            clear(row, 0, row);
        }
    }

    private int pivotRow(int column) {
        int best = -1;
        for (int row = pivots.size(); row < rows.size(); row++) {
            RationalFunction entry = rows.get(row).get(column);
            if (!entry.isZero()
                    && (best < 0
                            || entry.termCount() < rows.get(best).get(column).termCount())) {
                best = row;
            }
        }
        return best;
    }

    private void clear(int pivotRow, int from, int to) {
        int column = pivots.get(pivotRow);
        for (List<RationalFunction> row : rows.subList(from, to)) {
            Cancellation.check();
            RationalFunction factor = row.get(column).negate();
            for (int k = column; k < width && !factor.isZero(); k++) {
                row.set(k, row.get(k).add(factor.multiply(rows.get(pivotRow).get(k))));
            }
        }
    }
}
