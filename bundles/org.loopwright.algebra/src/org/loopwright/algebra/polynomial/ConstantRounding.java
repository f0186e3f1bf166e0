package org.loopwright.algebra.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * Turns a {@link RationalFunction} into a {@link Polynomial}. Rounding {@code sqrt(2)} in {@code s^2 + 2*sqrt(2)*s + 2}
 * would split the double root, so a polynomial with irrational constants is first taken apart exactly: by multiplicity,
 * and into the parts whose roots mirror in the axis or in the unit circle. Rounding each part keeps its symmetry.
 */
final class ConstantRounding {
    private final String variable;

    private ConstantRounding(String variable) {
        this.variable = variable;
    }

    static Polynomial polynomial(RationalFunction function, String variable) {
        if (!function.isPolynomialIn(variable)) {
            throw new InputException(function.toText() + " is not a polynomial in " + variable + ".");
        }
        List<RationalFunction> coefficients = function.coefficients(variable);
        if (coefficients.stream().allMatch(RationalFunction::isRational)) {
            return Polynomial.of(
                    coefficients.stream().map(RationalFunction::toRational).toList());
        }
        Set<String> others = function.symbols();
        others.remove(variable);
        if (!others.isEmpty()) {
            throw new InputException("No value is given for " + String.join(", ", others) + ".");
        }
        RationalFunction leading = coefficients.get(coefficients.size() - 1);
        return new ConstantRounding(variable)
                .byMultiplicity(function.divide(leading))
                .multiply(round(leading));
    }

    private Polynomial byMultiplicity(RationalFunction monic) {
        Polynomial product = Polynomial.ONE;
        RationalFunction repeated = monic.gcd(monic.derivative(variable), variable);
        RationalFunction distinct = monic.divide(repeated);
        for (int multiplicity = 1; distinct.dependsOn(variable); multiplicity++) {
            RationalFunction higher = distinct.gcd(repeated, variable);
            product = product.multiply(bySymmetry(distinct.divide(higher)).pow(multiplicity));
            distinct = higher;
            repeated = repeated.divide(higher);
        }
        return product;
    }

    private Polynomial bySymmetry(RationalFunction monic) {
        List<RationalFunction> reversed = new ArrayList<>(monic.coefficients(variable));
        Collections.reverse(reversed);
        RationalFunction mirrored =
                monic.substitute(variable, RationalFunction.symbol(variable).negate());
        for (RationalFunction image : List.of(mirrored, RationalFunction.polynomial(variable, reversed))) {
            RationalFunction part = monic.gcd(image, variable);
            if (part.dependsOn(variable) && part.numeratorDegree(variable) < monic.numeratorDegree(variable)) {
                return bySymmetry(part).multiply(bySymmetry(monic.divide(part)));
            }
        }
        return Polynomial.of(monic.coefficients(variable).stream()
                .map(ConstantRounding::round)
                .toList());
    }

    private static Rational round(RationalFunction constant) {
        return constant.approximateConstants().toRational();
    }
}
