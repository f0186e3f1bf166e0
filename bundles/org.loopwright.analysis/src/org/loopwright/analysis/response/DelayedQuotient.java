package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.inverse.PreciseRoots;

/** A Laplace transform in numbers, as two sums of polynomials by their delays. The denominator's shortest delay is 0. */
record DelayedQuotient(SortedMap<Rational, Polynomial> numerator, SortedMap<Rational, Polynomial> denominator) {
    private static final int MOST_IMPULSES = 200;
    private static final int BITS = 160;
    /** Constants such as π have 40 digits, so a sum that cancels 33 of them is taken as zero. */
    private static final int VANISHING_BITS = 110;

    /** @throws InputException if the function would respond before it is driven */
    static DelayedQuotient of(RationalFunction function) {
        SortedMap<Rational, Polynomial> below = byDelay(function.denominator());
        DelayedQuotient quotient = new DelayedQuotient(
                shifted(byDelay(function.numerator()), below.firstKey()), shifted(below, below.firstKey()));
        if (quotient.start().signum() < 0) {
            throw new InputException("The system has a negative delay, so it would respond before it is driven.");
        }
        if (below.values().stream()
                .anyMatch(term -> term.degree() > quotient.principal().degree())) {
            throw new InputException(
                    "A loop with a delay is improper, so each pass round it differentiates the signal again. It has no time response.");
        }
        return quotient;
    }

    /** Returns the term of the denominator that has no delay. */
    Polynomial principal() {
        return Objects.requireNonNull(denominator.get(Rational.ZERO));
    }

    /** Returns the time before which nothing happens. */
    Rational start() {
        return numerator.isEmpty() ? Rational.ZERO : numerator.firstKey();
    }

    /** Returns the same signal, moved to begin at time 0. */
    DelayedQuotient fromStart() {
        return new DelayedQuotient(shifted(numerator, start()), denominator);
    }

    /** Returns what is left when the impulses, which are added to a list, are divided out. */
    DelayedQuotient withoutImpulses(List<Impulse> impulses) {
        SortedMap<Rational, Polynomial> rest = new TreeMap<>(numerator);
        Optional<Rational> improper = firstImproper(rest);
        while (improper.isPresent()) {
            if (impulses.size() > MOST_IMPULSES) {
                throw new InputException(
                        "The response is an endless train of impulses, since a loop passes them on through a delay. Use a smoother input.");
            }
            Rational time = improper.get();
            Polynomial quotient = Objects.requireNonNull(rest.get(time))
                    .divideAndRemainder(principal())
                    .quotient();
            for (int derivative = quotient.degree(); derivative >= 0; derivative--) {
                if (!quotient.coefficient(derivative).isZero()) {
                    impulses.add(new Impulse(
                            time.doubleValue(),
                            derivative,
                            quotient.coefficient(derivative).doubleValue()));
                }
            }
            denominator.forEach((delay, term) ->
                    rest.merge(time.add(delay), term.multiply(quotient).negate(), Polynomial::add));
            rest.values().removeIf(Polynomial::isZero);
            improper = firstImproper(rest);
        }
        return new DelayedQuotient(rest, denominator);
    }

    /** Returns roughly how large the signal is at a time, from the transform at a point on that scale. */
    double typicalSize(double time) {
        return largestTerm(numerator, 1 / time)
                        .divide(largestTerm(denominator, 1 / time))
                        .abs()
                / time;
    }

    /**
     * Counts the poles on the imaginary axis, other than at 0, at which the delayed terms of the numerator add up to zero.
     * A wave that is switched off after whole periods has such poles.
     */
    int cancelledOnAxis() {
        int cancelled = 0;
        PreciseRoots shared = new PreciseRoots(
                denominator.values().stream().reduce(Polynomial::gcd).orElseThrow(), Boundary.IMAGINARY_AXIS);
        for (int i = 0; i < shared.roots().size(); i++) {
            Root root = shared.roots().get(i);
            SortedMap<Rational, Polynomial> terms = new TreeMap<>(numerator);
            for (int order = 0;
                    root.re() == 0
                            && !root.isReal()
                            && order < root.multiplicity()
                            && vanishes(terms, shared.refined(BITS).get(i));
                    order++) {
                cancelled += 2;
                terms.replaceAll((delay, term) -> term.derivative().subtract(term.multiply(delay)));
            }
        }
        return cancelled;
    }

    private static boolean vanishes(SortedMap<Rational, Polynomial> terms, BigComplex point) {
        List<BigComplex> parts = new ArrayList<>();
        terms.forEach((delay, term) -> {
            BigComplex turn =
                    point.multiply(BigComplex.of(delay.negate(), BITS)).exp();
            for (int power = 0; power <= term.degree(); power++) {
                parts.add(turn.multiply(point.pow(power)).multiply(BigComplex.of(term.coefficient(power), BITS)));
            }
        });
        return parts.stream().reduce(BigComplex::add).orElseThrow().size()
                < parts.stream().mapToInt(BigComplex::size).max().orElseThrow() - VANISHING_BITS;
    }

    private static WideComplex largestTerm(SortedMap<Rational, Polynomial> terms, double scale) {
        return terms.values().stream()
                .map(term -> term.valueAt(scale, scale))
                .max(Comparator.comparingDouble(WideComplex::logAbs))
                .orElseThrow();
    }

    private Optional<Rational> firstImproper(SortedMap<Rational, Polynomial> terms) {
        return terms.entrySet().stream()
                .filter(term -> term.getValue().degree() >= principal().degree())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static SortedMap<Rational, Polynomial> byDelay(RationalFunction function) {
        SortedMap<Rational, Polynomial> terms = QuasiPolynomial.termsOf(function);
        terms.values().removeIf(Polynomial::isZero);
        return terms;
    }

    private static SortedMap<Rational, Polynomial> shifted(SortedMap<Rational, Polynomial> terms, Rational earlier) {
        SortedMap<Rational, Polynomial> shifted = new TreeMap<>();
        terms.forEach((delay, term) -> shifted.put(delay.subtract(earlier), term));
        return shifted;
    }
}
