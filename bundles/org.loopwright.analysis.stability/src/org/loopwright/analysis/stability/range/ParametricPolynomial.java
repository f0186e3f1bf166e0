package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.stability.plane.HalfPlaneForm;

/**
 * A polynomial whose coefficients are polynomials in one parameter, in the {@linkplain TimeBase half-plane form}.
 *
 * @param coefficients by rising power of the variable; the last may be zero, for a sampled system with a pole at −1
 * @param exact false if irrational constants were rounded
 */
record ParametricPolynomial(List<Polynomial> coefficients, boolean exact) {
    /** Takes a polynomial in the time base's variable that is rational in the parameter and has no other symbol. */
    static ParametricPolynomial of(RationalFunction characteristic, String parameter, TimeBase time) {
        RationalFunction rounded = characteristic.approximateConstants();
        List<RationalFunction> coefficients =
                HalfPlaneForm.of(rounded.numerator().coefficients(time.variable()), time);
        return new ParametricPolynomial(
                coefficients.stream()
                        .map(coefficient -> Polynomial.of(coefficient, parameter))
                        .toList(),
                rounded.equals(characteristic));
    }

    int degree() {
        return coefficients.size() - 1;
    }

    boolean isLinear() {
        return coefficients.stream().allMatch(coefficient -> coefficient.degree() <= 1);
    }

    /** The polynomial in the variable that multiplies a power of the parameter. */
    Polynomial part(int power) {
        return Polynomial.of(coefficients.stream()
                .map(coefficient -> coefficient.coefficient(power))
                .toList());
    }

    Polynomial at(Rational value) {
        return Polynomial.of(coefficients.stream()
                .map(coefficient -> coefficient.valueAt(value))
                .toList());
    }

    /** How many roots are not in the left half-plane; one that has gone to infinity counts. */
    int unstableRoots(Rational value) {
        Polynomial polynomial = at(value);
        return polynomial.isZero()
                ? 1
                : degree() - polynomial.countRoots(Boundary.IMAGINARY_AXIS).inside();
    }

    /**
     * The determinant Δₙ₋₁ as a polynomial in the parameter. By Orlando's formula it vanishes where two roots add up to
     * zero, as a pair on the axis does. Routh's scheme runs without fractions here: each row divides exactly by the
     * first entry of the third above it. The result is zero if any determinant is, as stability is then impossible.
     */
    Polynomial lastHurwitzDeterminant() {
        List<List<Polynomial>> rows = new ArrayList<>(List.of(everySecond(degree()), everySecond(degree() - 1)));
        for (int k = 2; k < degree() && !rows.get(k - 1).get(0).isZero(); k++) {
            List<Polynomial> upper = rows.get(k - 2);
            List<Polynomial> lower = rows.get(k - 1);
            Polynomial divisor = k < 4 ? Polynomial.ONE : rows.get(k - 3).get(0);
            rows.add(IntStream.range(1, upper.size())
                    .mapToObj(i -> lower.get(0)
                            .multiply(upper.get(i))
                            .subtract(i < lower.size() ? upper.get(0).multiply(lower.get(i)) : Polynomial.ZERO)
                            .divide(divisor))
                    .toList());
        }
        return degree() < 2 ? Polynomial.ONE : rows.get(rows.size() - 1).get(0);
    }

    private List<Polynomial> everySecond(int power) {
        return IntStream.iterate(power, i -> i >= 0, i -> i - 2)
                .mapToObj(coefficients::get)
                .toList();
    }
}
