package org.loopwright.analysis.stability.criteria;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;

/** The Hurwitz determinants Δ₁…Δₙ. With a positive leading coefficient, stability means that all are positive. */
public final class Hurwitz {
    private Hurwitz() {}

    /** For coefficients by rising power. Where their array is regular, these are running products of its first column. */
    public static List<RationalFunction> determinants(List<RationalFunction> coefficients, RouthArray array) {
        int degree = coefficients.size() - 1;
        List<RationalFunction> determinants = new ArrayList<>();
        RationalFunction product = RationalFunction.ONE;
        for (int size = 1; size <= degree; size++) {
            product =
                    array.isRegular() ? product.multiply(array.rows().get(size).first()) : minor(coefficients, size);
            determinants.add(product);
        }
        return determinants;
    }

    static RationalFunction minor(List<RationalFunction> coefficients, int size) {
        int degree = coefficients.size() - 1;
        return ExactMatrix.of(size, size, (row, column) -> {
                    int power = degree - 1 + row - 2 * column;
                    return power < 0 || power > degree ? RationalFunction.ZERO : coefficients.get(power);
                })
                .determinant();
    }
}
