package org.loopwright.analysis.inverse;

/** The arithmetic that {@link Laurent} needs, so that one algorithm serves exact and rounded poles. */
interface Scalar<T extends Scalar<T>> {
    boolean isZero();

    T add(T other);

    T subtract(T other);

    T multiply(T other);

    T divide(T other);
}
