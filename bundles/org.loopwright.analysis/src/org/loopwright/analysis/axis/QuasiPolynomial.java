package org.loopwright.analysis.axis;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * An exact sum of polynomials in s, each times a delay: Σ p(s)·e^(−τs). An ordinary polynomial is one term with no
 * delay. Its {@link AxisForm} evaluates it in doubles.
 *
 * @param terms the polynomials by their delays, which may be negative; those that are zero are dropped
 */
public record QuasiPolynomial(SortedMap<Rational, Polynomial> terms) {
    /** Copies the terms. */
    public QuasiPolynomial {
        SortedMap<Rational, Polynomial> kept = new TreeMap<>(terms);
        kept.values().removeIf(Polynomial::isZero);
        terms = Collections.unmodifiableSortedMap(kept);
    }

    public static QuasiPolynomial of(Polynomial polynomial) {
        return new QuasiPolynomial(new TreeMap<>(Map.of(Rational.ZERO, polynomial)));
    }

    /** Takes a function that has no symbol but s, and has s in no denominator. */
    public static QuasiPolynomial of(RationalFunction function) {
        SortedMap<Rational, Polynomial> terms = new TreeMap<>();
        function.byDelay()
                .forEach((delay, term) -> terms.merge(
                        delay.approximateConstants().toRational(), Polynomial.of(term, "s"), Polynomial::add));
        return new QuasiPolynomial(terms);
    }

    /** Returns how often s = 0 is a root of a function that is not zero. */
    public static int orderAtOrigin(RationalFunction function) {
        return SeriesAtZero.of(of(function)).order();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Returns the delay of the first term, or 0 if there is none. */
    public Rational shortestDelay() {
        return isZero() ? Rational.ZERO : terms.firstKey();
    }

    /** Returns the greatest polynomial that divides all terms; of a single term, that term. */
    public Polynomial commonFactor() {
        return terms.values().stream().reduce(Polynomial::gcd).orElse(Polynomial.ZERO);
    }

    public QuasiPolynomial subtract(QuasiPolynomial other) {
        SortedMap<Rational, Polynomial> difference = new TreeMap<>(terms);
        other.terms.forEach((delay, term) -> difference.merge(delay, term.negate(), Polynomial::add));
        return new QuasiPolynomial(difference);
    }

    /** Returns this times e^(−τs). */
    public QuasiPolynomial delayedBy(Rational time) {
        SortedMap<Rational, Polynomial> moved = new TreeMap<>();
        terms.forEach((delay, term) -> moved.put(delay.add(time), term));
        return new QuasiPolynomial(moved);
    }

    /** Returns the sum with each polynomial changed, given its delay. */
    public QuasiPolynomial map(BiFunction<Rational, Polynomial, Polynomial> change) {
        SortedMap<Rational, Polynomial> changed = new TreeMap<>(terms);
        changed.replaceAll(change);
        return new QuasiPolynomial(changed);
    }

    /** Counts the roots in the right half-plane and on the axis of a sum that is not zero; see {@link AxisForm#count}. */
    public AxisCount count() {
        return new AxisForm(this).count();
    }
}
