package org.loopwright.analysis.poles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.numeric.ComplexArithmetic;

/** The principal part of a quotient of polynomials at a pole, by Horner's rule and a division of series: O(degree × order). */
public final class Laurent {
    private Laurent() {}

    /**
     * Returns the coefficients of 1/(x - pole), 1/(x - pole)², and so on up to the order of the pole; none if
     * rounding has merged it with another.
     *
     * @param numerator by rising power, as is the denominator
     */
    public static <T extends ComplexArithmetic<T>> List<T> principalPart(
            List<T> numerator, List<T> denominator, T pole, int order) {
        List<T> above = taylor(numerator, pole, order);
        List<T> below = taylor(denominator, pole, 2 * order).subList(order, 2 * order);
        List<T> quotient = new ArrayList<>();
        if (below.get(0).isZero()) {
            return quotient;
        }
        for (int k = 0; k < order; k++) {
            T rest = above.get(k);
            for (int i = 0; i < k; i++) {
                rest = rest.subtract(quotient.get(i).multiply(below.get(k - i)));
            }
            quotient.add(rest.divide(below.get(0)));
        }
        Collections.reverse(quotient);
        return quotient;
    }

    /** Returns the first coefficients of a polynomial about a point. */
    public static <T extends ComplexArithmetic<T>> List<T> taylor(List<T> polynomial, T point, int count) {
        List<T> coefficients = new ArrayList<>(polynomial);
        for (int done = 0; done < count; done++) {
            Cancellation.check();
            divideOff(coefficients, done, point);
        }
        T zero = point.subtract(point);
        while (coefficients.size() < count) {
            coefficients.add(zero);
        }
        return coefficients.subList(0, count);
    }

    /** Divides the polynomial that starts at an index by x - point, and leaves the remainder at that index. */
    public static <T extends ComplexArithmetic<T>> void divideOff(List<T> coefficients, int start, T point) {
        for (int i = coefficients.size() - 2; i >= start; i--) {
            coefficients.set(i, coefficients.get(i).add(coefficients.get(i + 1).multiply(point)));
        }
    }
}
