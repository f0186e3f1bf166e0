package org.loopwright.analysis.design.state;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.TimeBase;

/**
 * Solves Lyapunov equations exactly, also with symbols, in O(n⁴) operations. The equation gives the same difference for
 * every power of A. Weighted with the coefficients of A's characteristic polynomial, those lose the powers of Aᵀ, by the
 * Cayley-Hamilton theorem, and leave P times one n × n matrix. That is singular just when P is not unique.
 */
final class LyapunovEquation {
    private LyapunovEquation() {}

    static Optional<ExactMatrix> solve(ExactMatrix a, ExactMatrix q, TimeBase time) {
        return time.sampleTime().isPresent() ? discrete(a, q) : continuous(a, q);
    }

    /** Returns the one P with AᵀP + PA = −Q. */
    private static Optional<ExactMatrix> continuous(ExactMatrix a, ExactMatrix q) {
        ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
        ExactMatrix power = ExactMatrix.identity(a.rows());
        // At step k the power is (−A)ᵏ, and the difference is P (−A)ᵏ − (Aᵀ)ᵏ P.
        ExactMatrix difference = zero;
        ExactMatrix factor = zero;
        ExactMatrix product = zero;
        for (RationalFunction coefficient : coefficients(a)) {
            Cancellation.check();
            factor = factor.add(power.multiply(coefficient));
            product = product.add(difference.multiply(coefficient));
            difference = a.transpose().multiply(difference).add(q.multiply(power));
            power = zero.subtract(power.multiply(a));
        }
        return quotient(product, factor);
    }

    /** Returns the one P with AᵀPA − P = −Q. */
    private static Optional<ExactMatrix> discrete(ExactMatrix a, ExactMatrix q) {
        ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
        // At step k the difference is P − (Aᵀ)ᵏ P Aᵏ. Horner's rule multiplies it by the other n − k powers of A.
        ExactMatrix difference = zero;
        ExactMatrix factor = zero;
        ExactMatrix product = zero;
        for (RationalFunction coefficient : coefficients(a)) {
            Cancellation.check();
            factor = factor.multiply(a).add(ExactMatrix.identity(a.rows()).multiply(coefficient));
            product = product.multiply(a).add(difference.multiply(coefficient));
            difference = a.transpose().multiply(difference).multiply(a).add(q);
        }
        return quotient(product, factor);
    }

    private static List<RationalFunction> coefficients(ExactMatrix a) {
        return a.characteristicPolynomial("s").coefficients("s");
    }

    private static Optional<ExactMatrix> quotient(ExactMatrix product, ExactMatrix factor) {
        return factor.rank() < factor.rows() ? Optional.empty() : Optional.of(product.multiply(factor.inverse()));
    }
}
