package org.loopwright.analysis.poles;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * The terms of a partial-fraction expansion at a real pole, or at the upper one of a complex pair.
 *
 * @param coefficients of 1/(x - pole), 1/(x - pole)², and so on
 * @param exact false if the numbers are approximations, with far more digits than a double
 */
public record PoleTerms(ExactComplex pole, List<ExactComplex> coefficients, boolean exact) {
    /** Copies the coefficients. */
    public PoleTerms {
        coefficients = List.copyOf(coefficients);
    }

    /** Returns the multiplicity of the pole. */
    public int order() {
        return coefficients.size();
    }

    /** Returns the monic real factor of the denominator, by rising power: linear, or quadratic for a pair. */
    public List<RationalFunction> factor() {
        return pole.isReal()
                ? List.of(pole.re().negate(), RationalFunction.ONE)
                : List.of(pole.squaredMagnitude(), pole.re().add(pole.re()).negate(), RationalFunction.ONE);
    }

    /** Returns the real numerators over the {@link #factor}, its square, and so on, each by rising power. */
    public List<List<RationalFunction>> realNumerators() {
        if (pole.isReal()) {
            return coefficients.stream().map(each -> List.of(each.re())).toList();
        }
        // Term j is c (x - conjugate)^j / factor^j. Each power is reduced to a linear remainder and a carry.

        ExactComplex gap = new ExactComplex(RationalFunction.ZERO, pole.im().add(pole.im()));
        List<ExactComplex> rest = new ArrayList<>(coefficients);
        List<List<RationalFunction>> numerators = new ArrayList<>();
        for (int j = order(); j >= 1; j--) {
            ExactComplex top = rest.get(j - 1);
            for (int i = 0; i < j; i++) {
                top = top.multiply(gap);
            }
            RationalFunction slope = top.im().divide(pole.im());
            RationalFunction constant = top.re().subtract(slope.multiply(pole.re()));
            numerators.add(0, slope.isZero() ? List.of(constant) : List.of(constant, slope));
            if (j > 1) {
                subtractPrincipalPart(rest, top, slope, gap, j);
            }
        }
        return numerators;
    }

    /** Takes (value + slope ε) / (ε^j (gap + ε)^j) from the coefficients, where ε = x - pole. */
    private static void subtractPrincipalPart(
            List<ExactComplex> rest, ExactComplex value, RationalFunction slope, ExactComplex gap, int j) {
        ExactComplex series = ExactComplex.of(RationalFunction.ONE);
        for (int i = 0; i < j; i++) {
            series = series.divide(gap);
        }
        ExactComplex previous = ExactComplex.of(RationalFunction.ZERO);
        for (int k = 0; k < j; k++) {
            rest.set(
                    j - 1 - k,
                    rest.get(j - 1 - k).subtract(series.multiply(value).add(previous.multiply(slope))));
            previous = series;
            series = series.multiply(RationalFunction.of(Rational.of(-(j + k), k + 1)))
                    .divide(gap);
        }
    }
}
