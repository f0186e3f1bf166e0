package org.loopwright.reduction.solver;

/** The arithmetic in which a {@link SparseSystem} is solved. No operation changes its operands. */
interface Field<T> {

    T zero();

    T one();

    boolean isZero(T value);

    T add(T first, T second);

    T negate(T value);

    T multiply(T first, T second);

    T reciprocal(T value);

    default T addProduct(T sum, T first, T second) {
        return add(sum, multiply(first, second));
    }
}
