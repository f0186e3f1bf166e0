package org.loopwright.analysis.forms;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.wording.Spelling;

/**
 * A monic factor with real coefficients: linear, or quadratic for a complex pair.
 *
 * @param root the real root, or the upper one of the pair
 * @param coefficients by rising power
 * @param exact false if the numbers are approximations, with far more digits than a double
 */
record RealFactor(ExactComplex root, List<RationalFunction> coefficients, int order, boolean exact) {

    static RealFactor of(ExactComplex root, int order, boolean exact) {
        return new RealFactor(
                root,
                root.isReal()
                        ? List.of(root.re().negate(), RationalFunction.ONE)
                        : List.of(
                                root.squaredMagnitude(),
                                root.re().add(root.re()).negate(),
                                RationalFunction.ONE),
                order,
                exact);
    }

    int degree() {
        return coefficients.size() - 1;
    }

    boolean isNumeric() {
        return coefficients.stream().allMatch(RationalFunction::isConstant);
    }

    RationalFunction toPolynomial(String variable) {
        return RationalFunction.polynomial(variable, coefficients);
    }

    /** Returns the root, and its conjugate if it has one. */
    List<ExactComplex> roots() {
        return root.isReal() ? List.of(root) : List.of(root, root.conjugate());
    }

    /** Returns {@code [re, im]}, with numbers where there are no symbols. */
    static List<Object> json(ExactComplex value) {
        return List.of(Spelling.json(value.re()), Spelling.json(value.im()));
    }
}
