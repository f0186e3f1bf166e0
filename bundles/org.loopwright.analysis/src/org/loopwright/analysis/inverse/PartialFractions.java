package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.ExactPoles;
import org.loopwright.analysis.poles.Laurent;
import org.loopwright.analysis.poles.PoleTerms;

/**
 * Expands rational functions in partial fractions: exactly at the poles of linear and quadratic factors, and to more
 * than 40 digits at the others. The poles of each denominator are found once, so an instance belongs to one thread.
 */
public final class PartialFractions {
    /** Parts of a coefficient this close to its uncertainty are zero. */
    private static final int NOISE_BITS = 16;

    private final String variable;
    private final Map<Polynomial, PreciseRoots> roots = new HashMap<>();
    private final Map<RationalFunction, List<ExactPoles.Pole>> exactPoles = new HashMap<>();
    private final Map<List<Polynomial>, Residues> residues = new HashMap<>();

    /** Starts on functions of s or of z. */
    public PartialFractions(String variable) {
        this.variable = variable;
    }

    /** Returns s or z. */
    public String variable() {
        return variable;
    }

    /** Returns the roots of a polynomial, with their sides of the stability boundary. */
    public PreciseRoots roots(Polynomial polynomial) {
        return roots.computeIfAbsent(polynomial, key -> new PreciseRoots(key, Boundary.of(variable)));
    }

    /** Returns the expansion in numbers of a quotient in lowest terms. */
    public Residues residues(Polynomial numerator, Polynomial denominator) {
        return residues.computeIfAbsent(
                List.of(numerator, denominator), key -> new Residues(numerator, roots(denominator)));
    }

    /** Returns the part of a function that does not vanish at infinity, by rising power; empty if there is none. */
    public List<RationalFunction> polynomialPart(RationalFunction function) {
        List<RationalFunction> rest = new ArrayList<>(function.numerator().coefficients(variable));
        List<RationalFunction> below = function.denominator().coefficients(variable);
        int degree = below.size() - 1;
        List<RationalFunction> quotient = new ArrayList<>();
        for (int power = rest.size() - 1; power >= degree && !function.isZero(); power--) {
            RationalFunction coefficient = rest.get(power).divide(below.get(degree));
            for (int i = 0; i < degree; i++) {
                rest.set(power - degree + i, rest.get(power - degree + i).subtract(coefficient.multiply(below.get(i))));
            }
            quotient.add(0, coefficient);
        }
        return quotient;
    }

    /**
     * Returns the modes of a function with no delay, by falling real part.
     *
     * @throws MissingValueException if it has symbols, and a pole with no exact form
     */
    public List<PoleTerms> modes(RationalFunction function) {
        Set<String> symbols = new TreeSet<>(function.symbols());
        symbols.remove(variable);
        List<ExactComplex> above = coefficients(function.numerator());
        List<ExactComplex> below = coefficients(function.denominator());
        List<PoleTerms> modes = new ArrayList<>();
        int missing = below.size() - 1;
        for (ExactPoles.Pole pole :
                exactPoles.computeIfAbsent(function.denominator(), key -> ExactPoles.of(key, variable))) {
            modes.add(
                    new PoleTerms(pole.value(), Laurent.principalPart(above, below, pole.value(), pole.order()), true));
            missing -= pole.order() * (pole.value().isReal() ? 1 : 2);
        }
        if (missing > 0) {
            if (!symbols.isEmpty()) {
                throw new MissingValueException(symbols);
            }
            modes.addAll(remaining(
                    residues(
                            Polynomial.of(function.numerator(), variable),
                            Polynomial.of(function.denominator(), variable)),
                    modes));
        }
        if (modes.stream().allMatch(mode -> mode.pole().re().isConstant())) {
            modes.sort(Comparator.comparingDouble(
                            (PoleTerms mode) -> 0 - mode.pole().re().doubleValue())
                    .thenComparing(mode -> !mode.pole().isReal()));
        }
        return modes;
    }

    private List<ExactComplex> coefficients(RationalFunction polynomial) {
        return polynomial.coefficients(variable).stream().map(ExactComplex::of).toList();
    }

    private static List<PoleTerms> remaining(Residues residues, List<PoleTerms> known) {
        List<Residues.Part> parts = new ArrayList<>(residues.parts(0));
        for (PoleTerms mode : known) {
            int bits = parts.get(0).pole().bits();
            BigComplex pole = BigComplex.of(
                    mode.pole().re().approximateConstants().toRational(),
                    mode.pole().im().approximateConstants().toRational(),
                    bits);
            parts.remove(Collections.min(
                    parts,
                    Comparator.comparingInt(part -> part.pole().subtract(pole).size())));
        }
        return parts.stream()
                .map(part -> rounded(part, part.size() - residues.goodBits(0) + NOISE_BITS))
                .toList();
    }

    private static PoleTerms rounded(Residues.Part part, int noise) {
        return new PoleTerms(
                ExactComplex.of(part.pole()),
                part.coefficients().stream()
                        .map(each -> ExactComplex.of(each.withoutPartsBelow(noise)))
                        .toList(),
                false);
    }
}
