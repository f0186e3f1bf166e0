package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.inverse.Residues;

/**
 * Evaluates the inverse transform of {@link Residues} with as many bits as its terms cancel. That is what high orders
 * and the first moments of a response need. It costs some hundred times as much as doubles. Each time base has a
 * subclass, which knows the shape of its modes.
 */
abstract class ModeSum {
    private static final int GOOD_BITS = 56;
    private static final int HIGHEST_LEVEL = 2;

    private final Residues residues;
    private final boolean settles;

    /** @param settles whether there is a final value */
    ModeSum(Residues residues, boolean settles) {
        this.residues = residues;
        this.settles = settles;
    }

    /** Returns the terms of one pole in doubles. */
    abstract List<Exponential> inDoubles(Residues.Part part);

    /** Returns how far a stable pole is from where its mode changes in kind. */
    abstract double room(Root root);

    /** Returns the first time, from a given one on, at which the signal has a value. */
    abstract double instant(double time);

    /** Returns the time that is worth showing of a polynomial, whose poles give no time constant. */
    abstract double polynomialSpan(ExponentialSum terms);

    /** Returns the mode of a simple pole. */
    abstract BigComplex growth(Residues.Part part, double time);

    /** Returns the mode of the next higher order, which has some power of time, from that of the order before. */
    abstract BigComplex nextPower(BigComplex factor, Residues.Part part, double time, int power);

    /**
     * Returns the transient or its slope.
     *
     * @param speed the magnitude of the fastest pole whose terms have not died out
     */
    abstract double transientAt(double time, double speed, boolean slope);

    /** Returns all parts but that of the final value. */
    List<Residues.Part> transientParts() {
        return residues.parts(0).stream().filter(part -> !isFinal(part)).toList();
    }

    /** Returns the final value, or 0. */
    double constant() {
        return residues.parts(0).stream()
                .filter(this::isFinal)
                .mapToDouble(part -> part.coefficients().get(0).real())
                .sum();
    }

    ExponentialSum inDoubles(List<Residues.Part> parts) {
        return ExponentialSum.of(parts.stream().flatMap(part -> inDoubles(part).stream()));
    }

    /** Returns the value; 0 if some hundreds of bits cannot tell it from 0. */
    double at(double time) {
        for (int level = 0; level <= HIGHEST_LEVEL; level++) {
            List<BigComplex> terms = terms(residues.parts(level), time);
            BigComplex sum = sum(terms);
            if (sum.size()
                    >= terms.stream().mapToInt(BigComplex::size).max().orElse(0)
                            - residues.goodBits(level)
                            + GOOD_BITS) {
                return sum.real();
            }
        }
        return 0;
    }

    List<BigComplex> terms(List<Residues.Part> parts, double time) {
        List<BigComplex> terms = new ArrayList<>();
        for (Residues.Part part : parts) {
            Cancellation.check();
            BigComplex factor = growth(part, time);
            for (int j = 0; j < part.coefficients().size(); j++) {
                factor = j == 0 ? factor : nextPower(factor, part, time, j);
                BigComplex term = factor.multiply(part.coefficients().get(j));
                terms.addAll(part.root().isReal() ? List.of(term) : List.of(term, term.conjugate()));
            }
        }
        return terms;
    }

    static BigComplex sum(List<BigComplex> terms) {
        return terms.stream().reduce(BigComplex::add).orElseGet(() -> BigComplex.of(Rational.ZERO, GOOD_BITS));
    }

    private boolean isFinal(Residues.Part part) {
        return settles && part.root().side() == Boundary.Side.ON;
    }
}
