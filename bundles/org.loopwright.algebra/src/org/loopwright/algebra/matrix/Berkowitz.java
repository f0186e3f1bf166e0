package org.loopwright.algebra.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * The characteristic polynomial by Berkowitz's method, which never divides: O(n⁴) ring operations on a full matrix, and
 * n times fewer on a sparse one. A numeric matrix is scaled to whole numbers, so that nothing needs cancelling.
 */
final class Berkowitz<T> {
    private final T zero;
    private final BinaryOperator<T> plus;
    private final BinaryOperator<T> times;
    private final List<List<T>> entries = new ArrayList<>();
    private final List<int[]> filled = new ArrayList<>();

    private Berkowitz(
            ExactMatrix matrix,
            Function<RationalFunction, T> convert,
            BinaryOperator<T> plus,
            BinaryOperator<T> times) {
        this.zero = convert.apply(RationalFunction.ZERO);
        this.plus = plus;
        this.times = times;
        for (int i = 0; i < matrix.rows(); i++) {
            List<RationalFunction> row = matrix.row(i);
            entries.add(row.stream().map(convert).toList());
            filled.add(IntStream.range(0, row.size())
                    .filter(k -> !row.get(k).isZero())
                    .toArray());
        }
    }

    /** The coefficients of det(xI - A) by rising power of x. */
    static List<RationalFunction> coefficients(ExactMatrix matrix) {
        Rational unit = Rational.ONE;
        for (int row = 0; row < matrix.rows(); row++) {
            for (RationalFunction entry : matrix.row(row)) {
                if (!entry.isRational()) {
                    return new Berkowitz<RationalFunction>(
                                    matrix, value -> value, RationalFunction::add, RationalFunction::multiply)
                            .solve(RationalFunction.ONE, RationalFunction.of(-1));
                }
                unit = unit.gcd(entry.toRational());
            }
        }
        Rational scale = unit;
        List<BigInteger> whole = new Berkowitz<BigInteger>(
                        matrix,
                        value -> value.toRational().divide(scale).numerator(),
                        BigInteger::add,
                        BigInteger::multiply)
                .solve(BigInteger.ONE, BigInteger.ONE.negate());
        List<RationalFunction> coefficients = new ArrayList<>();
        for (BigInteger value : whole) {
            coefficients.add(
                    RationalFunction.of(Rational.of(value).multiply(scale.pow(matrix.rows() - coefficients.size()))));
        }
        return coefficients;
    }

    private List<T> solve(T one, T minusOne) {
        List<T> falling = new ArrayList<>(List.of(one));
        for (int size = 0; size < entries.size(); size++) {
            List<T> toeplitz = toeplitzColumn(size, one, minusOne);
            List<T> next = new ArrayList<>();
            for (int i = 0; i <= size + 1; i++) {
                T sum = zero;
                for (int k = 0; k <= Math.min(i, size); k++) {
                    sum = plus.apply(sum, times.apply(toeplitz.get(i - k), falling.get(k)));
                }
                next.add(sum);
            }
            falling = next;
        }
        Collections.reverse(falling);
        return falling;
    }

    /** 1, -a, -RC, -RMC, -RM²C and so on, for the leading block M that is bordered by row R, column C and corner a. */
    private List<T> toeplitzColumn(int size, T one, T minusOne) {
        List<T> column = new ArrayList<>(
                List.of(one, times.apply(minusOne, entries.get(size).get(size))));
        List<T> vector = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            vector.add(entries.get(row).get(size));
        }
        for (int power = 0; power < size; power++) {
            Cancellation.check();
            column.add(times.apply(minusOne, dot(size, vector)));
            List<T> next = new ArrayList<>();
            for (int row = 0; row < size && power < size - 1; row++) {
                next.add(dot(row, vector));
            }
            vector = next;
        }
        return column;
    }

    private T dot(int row, List<T> vector) {
        T sum = zero;
        for (int k : filled.get(row)) {
            if (k < vector.size()) {
                sum = plus.apply(sum, times.apply(entries.get(row).get(k), vector.get(k)));
            }
        }
        return sum;
    }
}
