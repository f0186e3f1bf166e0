package org.loopwright.reduction.solver;

/**
 * Numbers all monomials up to given degrees as the digits of a mixed radix. That is Kronecker's substitution, which
 * turns a polynomial in several variables into one in a single variable and loses nothing.
 */
final class DegreeBox {
    private final int[] degrees;

    DegreeBox(int[] degrees) {
        this.degrees = degrees.clone();
    }

    /** The number of monomials. The other methods hold only where it fits an {@code int}. */
    double size() {
        double size = 1;
        for (int degree : degrees) {
            size *= degree + 1;
        }
        return size;
    }

    int indexOf(int[] exponents) {
        int index = 0;
        for (int i = 0; i < degrees.length; i++) {
            index = index * (degrees[i] + 1) + exponents[i];
        }
        return index;
    }

    int[] exponentsAt(int index) {
        int[] exponents = new int[degrees.length];
        int rest = index;
        for (int i = degrees.length - 1; i >= 0; i--) {
            exponents[i] = rest % (degrees[i] + 1);
            rest /= degrees[i] + 1;
        }
        return exponents;
    }
}
