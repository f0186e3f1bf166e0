package org.loopwright.algebra.numeric;

/** What exact and rounded complex numbers both can do, so that one algorithm serves both. */
public interface ComplexArithmetic<T extends ComplexArithmetic<T>> {
    boolean isZero();

    T add(T other);

    T subtract(T other);

    T multiply(T other);

    T divide(T other);
}
