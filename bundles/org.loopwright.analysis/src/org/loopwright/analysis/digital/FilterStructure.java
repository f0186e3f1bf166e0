package org.loopwright.analysis.digital;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * How a causal function of z is computed. The input is delayed, and then drives two branches whose outputs are added: a
 * chain of integrators, and the rest. The rest is a row of taps if all its poles are at 0, and otherwise sections.
 *
 * @param delay in samples
 * @param integrators the c_k of Σ c_k (z/(z − 1))^k, from k = 1; empty if they are left among the sections
 * @param rest what remains of the function beside the delay and the integrators
 * @param taps the rest by rising powers of 1/z
 */
public record FilterStructure(
        int delay,
        List<Rational> integrators,
        RationalFunction rest,
        List<Rational> taps,
        List<DeltaSection> sections) {
    private static final RationalFunction Z = RationalFunction.symbol("z");
    private static final RationalFunction SUM = RationalFunction.parse("z/(z-1)");

    /**
     * Finds the structure of a function with rational coefficients.
     *
     * @param integratorsApart whether they get a branch of their own, as anti-windup needs. Otherwise they stay in series,
     *     where no two branches can cancel each other's digits
     */
    public static FilterStructure of(RationalFunction function, boolean integratorsApart) {
        Polynomial below = Polynomial.of(function.denominator(), "z");
        int delay = Math.min(below.lowestPower(), below.degree() - function.numeratorDegree("z"));
        RationalFunction rest = function.multiply(Z.pow(delay));
        List<Rational> integrators = new ArrayList<>();
        int count = integratorsApart ? below.compose(Polynomial.of(1, 1)).lowestPower() : 0;
        for (int power = count; power > 0; power--) {
            RationalFunction weight = rest.divide(SUM.pow(power)).substitute("z", RationalFunction.ONE);
            integrators.add(0, weight.toRational());
            rest = rest.subtract(weight.multiply(SUM.pow(power)));
        }
        Polynomial poles = Polynomial.of(rest.denominator(), "z");
        if (poles.lowestPower() < poles.degree()) {
            return new FilterStructure(delay, List.copyOf(integrators), rest, List.of(), DeltaSection.cascade(rest));
        }
        Polynomial above = Polynomial.of(rest.numerator(), "z");
        List<Rational> taps = IntStream.rangeClosed(0, poles.degree())
                .mapToObj(lag -> above.coefficient(poles.degree() - lag).divide(poles.leadingCoefficient()))
                .toList();
        return new FilterStructure(delay, List.copyOf(integrators), rest, taps, List.of());
    }

    /** Returns how many past inputs must be kept. */
    public int pastInputs() {
        return delay + Math.max(0, taps.size() - 1);
    }

    /** Returns whether the rest has a mode that does not die away. */
    public boolean restPersists() {
        return !Polynomial.of(rest.denominator(), "z")
                .countRoots(Boundary.UNIT_CIRCLE)
                .isStable();
    }
}
