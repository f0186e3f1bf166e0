package org.loopwright.reduction.solver;

import java.util.Arrays;
import org.loopwright.algebra.modular.PrimeField;

/**
 * Functions as their values at a number of points modulo a prime, with arithmetic point by point. One pass through a
 * {@link SparseSystem} thus solves it at all the points.
 */
final class PointValues implements Field<long[]> {

    /** A divisor happens to vanish at one of the points. */
    static final class UnluckyPointException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final PrimeField field;
    private final long[] zero;
    private final long[] one;

    PointValues(PrimeField field, int count) {
        this.field = field;
        zero = new long[count];
        one = new long[count];
        Arrays.fill(one, field.one());
    }

    @Override
    public long[] zero() {
        return zero;
    }

    @Override
    public long[] one() {
        return one;
    }

    @Override
    public boolean isZero(long[] value) {
        return Arrays.equals(value, zero);
    }

    @Override
    public long[] add(long[] first, long[] second) {
        return addProduct(first, second, one);
    }

    @Override
    public long[] negate(long[] value) {
        long[] result = new long[value.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = field.subtract(0, value[i]);
        }
        return result;
    }

    @Override
    public long[] multiply(long[] first, long[] second) {
        return addProduct(zero, first, second);
    }

    @Override
    public long[] addProduct(long[] sum, long[] first, long[] second) {
        if (sum == zero && (first == one || second == one)) {
            return first == one ? second : first;
        }
        long[] result = new long[sum.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = field.add(sum[i], field.multiply(first[i], second[i]));
        }
        return result;
    }

    /** Inverts only the product of all values, and unwinds it: three multiplications a point. */
    @Override
    public long[] reciprocal(long[] value) {
        long[] result = new long[value.length];
        long product = field.one();
        for (int i = 0; i < value.length; i++) {
            result[i] = product;
            product = field.multiply(product, value[i]);
        }
        if (product == 0) {
            throw new UnluckyPointException();
        }
        long inverse = field.reciprocal(product);
        for (int i = value.length - 1; i >= 0; i--) {
            result[i] = field.multiply(result[i], inverse);
            inverse = field.multiply(inverse, value[i]);
        }
        return result;
    }
}
