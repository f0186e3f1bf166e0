package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;

/** Finds the poles that have a short exact form: those of the linear and quadratic factors of a denominator. */
public final class ExactPoles {
    /** A factor with longer coefficients has roots that nobody would read. */
    private static final int LONGEST_NUMERIC_FACTOR = 60;

    private static final int HIGHEST_FACTORED_DEGREE = 40;
    private static final int MOST_FACTORED_TERMS = 200;
    /** Beyond this, residues in constants such as exp(-0.1) are too long to read, and slow to find. */
    private static final int MOST_TERMS_WITH_CONSTANTS = 24;

    /** A real pole, or the upper one of a pair. */
    public record Pole(ExactComplex value, int order) {}

    private ExactPoles() {}

    public static List<Pole> of(RationalFunction denominator, String variable) {
        boolean numeric = denominator.symbols().size() <= 1;
        List<Pole> poles = new ArrayList<>();
        factors(denominator, variable).forEach((factor, order) -> {
            List<RationalFunction> coefficients = factor.coefficients(variable);
            if (coefficients.size() == 2) {
                poles.add(new Pole(
                        ExactComplex.of(
                                coefficients.get(0).divide(coefficients.get(1)).negate()),
                        order));
            } else if (coefficients.size() == 3
                    && (!numeric || factor.toString().length() <= LONGEST_NUMERIC_FACTOR)) {
                quadratic(coefficients).forEach(root -> poles.add(new Pole(root, order)));
            }
        });
        return poles;
    }

    private static Map<RationalFunction, Integer> factors(RationalFunction denominator, String variable) {
        Map<RationalFunction, Integer> factors = new LinkedHashMap<>();
        if (denominator.coefficients(variable).stream().allMatch(RationalFunction::isRational)) {
            for (Polynomial.Factor part : Polynomial.of(denominator, variable).squareFreeFactors()) {
                if (part.polynomial().degree() <= HIGHEST_FACTORED_DEGREE) {
                    part.polynomial()
                            .shortFactors()
                            .forEach(each -> factors.put(each.toRationalFunction(variable), part.multiplicity()));
                }
            }
        } else if (denominator.termCount()
                <= (denominator.symbols().size() > 1 ? MOST_FACTORED_TERMS : MOST_TERMS_WITH_CONSTANTS)) {
            factors.putAll(Factorization.of(denominator).powers());
            factors.keySet().removeIf(factor -> !factor.dependsOn(variable));
            // Factoring takes sqrt(2) for a symbol, and so can miss that roots are repeated.
            RationalFunction distinct = RationalFunction.product(List.copyOf(factors.keySet()));
            if (distinct.gcd(distinct.derivative(variable), variable).dependsOn(variable)) {
                factors.clear();
            }
        }
        return factors;
    }

    /** With symbols under the root, the pair is taken as complex unless its negative is a square. */
    private static List<ExactComplex> quadratic(List<RationalFunction> coefficients) {
        RationalFunction centre =
                coefficients.get(1).divide(coefficients.get(2)).divide(RationalFunction.of(-2));
        RationalFunction square =
                coefficients.get(0).divide(coefficients.get(2)).subtract(centre.multiply(centre));
        if (square.isConstant() && square.doubleValue() < 0) {
            RationalFunction spread = root(square.negate());
            return List.of(ExactComplex.of(centre.add(spread)), ExactComplex.of(centre.subtract(spread)));
        }
        return List.of(new ExactComplex(centre, root(square)));
    }

    /** Returns a square root with square factors taken out, so that 4π² gives 2π. */
    private static RationalFunction root(RationalFunction square) {
        if (square.isRational()) {
            return RationalFunction.sqrt(square);
        }
        Factorization factors = Factorization.of(square);
        RationalFunction outside =
                RationalFunction.sqrt(RationalFunction.of(factors.constant().abs()));
        for (Map.Entry<RationalFunction, Integer> factor : factors.powers().entrySet()) {
            outside = outside.multiply(factor.getKey().pow(Math.floorDiv(factor.getValue(), 2)));
        }
        RationalFunction root = outside.multiply(RationalFunction.sqrt(square.divide(outside.multiply(outside))));
        return root.isConstant() && root.doubleValue() < 0 ? root.negate() : root;
    }
}
