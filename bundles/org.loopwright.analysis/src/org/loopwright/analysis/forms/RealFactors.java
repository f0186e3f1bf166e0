package org.loopwright.analysis.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.inverse.PreciseRoots;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.ExactPoles;

/**
 * Splits a polynomial into its linear and quadratic real factors. They are exact where {@link ExactPoles} finds them, and
 * otherwise come from certified roots; a root that is proved to lie on the boundary is put exactly on it.
 */
final class RealFactors {

    /** The precision of a root that has no exact form, on top of that of the coefficients. */
    private static final int SPARE_BITS = 200;

    private final FormDraft draft;
    private final String variable;

    RealFactors(FormDraft draft) {
        this.draft = draft;
        variable = draft.variable();
    }

    static RationalFunction leading(RationalFunction polynomial, String variable) {
        List<RationalFunction> coefficients = polynomial.coefficients(variable);
        return coefficients.get(coefficients.size() - 1);
    }

    /** Returns the factors, the slowest first and those with symbols last. */
    List<RealFactor> of(RationalFunction polynomial) {
        List<RealFactor> factors = new ArrayList<>();
        if (polynomial.dependsOn(variable) && isNumeric(polynomial)) {
            factors.addAll(numeric(polynomial, 1));
        } else if (polynomial.dependsOn(variable)) {
            Factorization.of(polynomial).powers().forEach((factor, order) -> {
                if (factor.dependsOn(variable)) {
                    factors.addAll(isNumeric(factor) ? numeric(factor, order) : symbolic(factor, order));
                }
            });
        }
        factors.sort(Comparator.comparingDouble(this::distanceFromRest));
        return factors;
    }

    private boolean isNumeric(RationalFunction polynomial) {
        return draft.parametersOf(monic(polynomial)).isEmpty();
    }

    private RationalFunction monic(RationalFunction polynomial) {
        return polynomial.divide(leading(polynomial, variable));
    }

    private double distanceFromRest(RealFactor factor) {
        ExactComplex root = factor.root();
        return factor.isNumeric()
                ? Math.hypot(
                        root.re().subtract(draft.time().restPoint()).doubleValue(),
                        root.im().doubleValue())
                : Double.POSITIVE_INFINITY;
    }

    private List<RealFactor> symbolic(RationalFunction factor, int order) {
        List<RationalFunction> coefficients = monic(factor).coefficients(variable);
        if (coefficients.size() > 3) {
            throw draft.needsValues(factor);
        }
        if (coefficients.size() == 2) {
            return List.of(RealFactor.of(ExactComplex.of(coefficients.get(0).negate()), order, true));
        }
        RationalFunction centre = coefficients.get(1).divide(RationalFunction.of(-2));
        RationalFunction square = coefficients.get(0).subtract(centre.pow(2));
        boolean real = PositiveSymbols.sign(square) < 0;
        RationalFunction spread =
                PositiveSymbols.sqrt(real ? square.negate() : square).toRationalFunction(variable);
        if (!real) {
            return List.of(new RealFactor(new ExactComplex(centre, spread), coefficients, order, true));
        }
        draft.assumePositive(square);
        return Stream.of(centre.subtract(spread), centre.add(spread))
                .map(root -> RealFactor.of(ExactComplex.of(root), order, true))
                .toList();
    }

    private List<RealFactor> numeric(RationalFunction polynomial, int times) {
        RationalFunction monic = monic(polynomial);
        List<RealFactor> factors = new ArrayList<>();
        ExactPoles.of(monic.numerator(), variable)
                .forEach(pole -> factors.add(RealFactor.of(pole.value(), times * pole.order(), true)));
        int found = factors.stream()
                .mapToInt(factor -> factor.degree() * factor.order())
                .sum();
        if (found < times * monic.numeratorDegree(variable)) {
            factors.addAll(remaining(Polynomial.of(monic, variable), times, factors));
        }
        return factors;
    }

    private List<RealFactor> remaining(Polynomial polynomial, int times, List<RealFactor> known) {
        PreciseRoots precise = new PreciseRoots(polynomial, draft.time().boundary());
        int bits = SPARE_BITS
                + polynomial.primitive().coefficients().stream()
                        .mapToInt(each -> each.numerator().bitLength())
                        .max()
                        .orElseThrow();
        List<BigComplex> points = precise.refined(bits);
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
        for (RealFactor factor : known) {
            BigComplex root = BigComplex.of(
                    factor.root().re().approximateConstants().toRational(),
                    factor.root().im().approximateConstants().toRational(),
                    bits);
            left.remove(Collections.min(
                    left,
                    Comparator.comparingInt(i -> points.get(i).subtract(root).size())));
        }
        return left.stream()
                .map(i -> approximate(precise.roots().get(i), points.get(i), times))
                .toList();
    }

    private RealFactor approximate(Root root, BigComplex point, int times) {
        int order = times * root.multiplicity();
        boolean on = root.side() == Boundary.Side.ON;
        if (on && root.isReal()) {
            return RealFactor.of(ExactComplex.of(RationalFunction.of(Math.round(root.re()))), order, true);
        }
        ExactComplex value =
                new ExactComplex(RationalFunction.of(point.exactReal()), RationalFunction.of(point.exactImaginary()));
        RealFactor factor = RealFactor.of(value, order, false);
        return on && draft.time().boundary() == Boundary.UNIT_CIRCLE
                ? new RealFactor(
                        value,
                        List.of(RationalFunction.ONE, factor.coefficients().get(1), RationalFunction.ONE),
                        order,
                        false)
                : factor;
    }
}
