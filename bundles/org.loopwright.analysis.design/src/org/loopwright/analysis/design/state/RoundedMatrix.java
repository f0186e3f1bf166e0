package org.loopwright.analysis.design.state;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.numeric.BigComplex;

/** A real matrix in binary floating point of any precision. Hipparchus' decimals take minutes to set up for hundreds of digits. */
final class RoundedMatrix {
    private final BigComplex[][] rows;

    /** An inverse, and the binary logarithm of the size of the determinant of the matrix that was inverted. */
    record Inverse(RoundedMatrix matrix, double logDeterminant) {}

    private RoundedMatrix(int height, int width, BiFunction<Integer, Integer, BigComplex> entry) {
        rows = new BigComplex[height][width];
        IntStream.range(0, height).forEach(i -> Arrays.setAll(rows[i], j -> entry.apply(i, j)));
    }

    static RoundedMatrix of(ExactMatrix matrix, int bits) {
        return new RoundedMatrix(
                matrix.rows(),
                matrix.columns(),
                (i, j) -> BigComplex.of(matrix.get(i, j).approximateConstants().toRational(), bits));
    }

    ExactMatrix exact() {
        return ExactMatrix.of(rows.length, rows[0].length, (i, j) -> RationalFunction.of(rows[i][j].exactReal()));
    }

    RoundedMatrix add(RoundedMatrix other) {
        return new RoundedMatrix(rows.length, rows[0].length, (i, j) -> rows[i][j].add(other.rows[i][j]));
    }

    RoundedMatrix times(Rational factor) {
        BigComplex rounded = BigComplex.of(factor, rows[0][0].bits());
        return new RoundedMatrix(rows.length, rows[0].length, (i, j) -> rows[i][j].multiply(rounded));
    }

    RoundedMatrix multiply(RoundedMatrix other) {
        return new RoundedMatrix(
                rows.length,
                other.rows[0].length,
                (i, j) -> IntStream.range(0, other.rows.length)
                        .mapToObj(k -> rows[i][k].multiply(other.rows[k][j]))
                        .reduce(BigComplex::add)
                        .orElseThrow());
    }

    RoundedMatrix transpose() {
        return new RoundedMatrix(rows[0].length, rows.length, (i, j) -> rows[j][i]);
    }

    RoundedMatrix columns(int first, int count) {
        return new RoundedMatrix(rows.length, count, (i, j) -> rows[i][first + j]);
    }

    /** Returns the binary logarithm of the largest entry, to within 1. */
    int size() {
        return Arrays.stream(rows)
                .flatMap(Arrays::stream)
                .mapToInt(BigComplex::size)
                .max()
                .orElseThrow();
    }

    /** Inverts by Gauss-Jordan elimination with partial pivoting; nothing if a pivot is zero. */
    Optional<Inverse> inverse() {
        int n = rows.length;
        BigComplex one = BigComplex.of(Rational.ONE, rows[0][0].bits());
        BigComplex zero = one.subtract(one);
        RoundedMatrix both = new RoundedMatrix(n, 2 * n, (i, j) -> j < n ? rows[i][j] : j == n + i ? one : zero);
        BigComplex[][] work = both.rows;
        double logDeterminant = 0;
        for (int column = 0; column < n; column++) {
            Cancellation.check();
            int best = column;
            for (int i = column + 1; i < n; i++) {
                best = work[i][column].size() > work[best][column].size() ? i : best;
            }
            BigComplex[] pivot = work[best];
            if (pivot[column].isZero()) {
                return Optional.empty();
            }
            work[best] = work[column];
            work[column] = pivot;
            logDeterminant += pivot[column].log2();
            BigComplex reciprocal = one.divide(pivot[column]);
            Arrays.setAll(pivot, j -> pivot[j].multiply(reciprocal));
            for (BigComplex[] row : work) {
                BigComplex factor = row == pivot ? zero : row[column].negate();
                for (int j = column + 1; j < 2 * n && !factor.isZero(); j++) {
                    row[j] = pivot[j].isZero() ? row[j] : row[j].add(factor.multiply(pivot[j]));
                }
            }
        }
        return Optional.of(new Inverse(both.columns(n, n), logDeterminant));
    }

    /** Returns this⁻¹ times another. */
    Optional<RoundedMatrix> solve(RoundedMatrix right) {
        return inverse().map(inverse -> inverse.matrix().multiply(right));
    }
}
