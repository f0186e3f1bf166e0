package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

/** A Laplace transform in numbers, as a quotient of two polynomials with delays. The denominator's shortest delay is 0. */
record DelayedQuotient(QuasiPolynomial numerator, QuasiPolynomial denominator) {
    private static final int MOST_IMPULSES = 200;
    private static final int BITS = 160;
    /** Constants such as π have 40 digits, so a sum that cancels 33 of them is taken as zero. */
    private static final int VANISHING_BITS = 110;

    /** @throws InputException if the function would respond before it is driven */
    static DelayedQuotient of(RationalFunction function) {
        QuasiPolynomial below = QuasiPolynomial.of(function.denominator());
        Rational advance = below.shortestDelay().negate();
        DelayedQuotient quotient = new DelayedQuotient(
                QuasiPolynomial.of(function.numerator()).delayedBy(advance), below.delayedBy(advance));
        if (quotient.start().signum() < 0) {
            throw new InputException("The system has a negative delay, so it would respond before it is driven.");
        }
        if (below.terms().values().stream()
                .anyMatch(term -> term.degree() > quotient.principal().degree())) {
            throw new InputException(
                    "A loop with a delay is improper, so each pass round it differentiates the signal again. It has no time response.");
        }
        return quotient;
    }

    /** Returns the term of the denominator that has no delay. */
    Polynomial principal() {
        return Objects.requireNonNull(denominator.terms().get(Rational.ZERO));
    }

    /** Returns the time before which nothing happens. */
    Rational start() {
        return numerator.shortestDelay();
    }

    /** Returns the same signal, moved to begin at time 0. */
    DelayedQuotient fromStart() {
        return new DelayedQuotient(numerator.delayedBy(start().negate()), denominator);
    }

    /** Returns what is left when the impulses, which are added to a list, are divided out. */
    DelayedQuotient withoutImpulses(List<Impulse> impulses) {
        QuasiPolynomial rest = numerator;
        Optional<Rational> improper = firstImproper(rest);
        while (improper.isPresent()) {
            if (impulses.size() > MOST_IMPULSES) {
                throw new InputException(
                        "The response is an endless train of impulses, since a loop passes them on through a delay. Use a smoother input.");
            }
            Rational time = improper.get();
            Polynomial quotient = Objects.requireNonNull(rest.terms().get(time))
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
            rest = rest.subtract(
                    denominator.map((delay, term) -> term.multiply(quotient)).delayedBy(time));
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
        PreciseRoots shared = new PreciseRoots(denominator.commonFactor(), Boundary.IMAGINARY_AXIS);
        for (int i = 0; i < shared.roots().size(); i++) {
            Root root = shared.roots().get(i);
            QuasiPolynomial terms = numerator;
            for (int order = 0;
                    root.re() == 0
                            && !root.isReal()
                            && order < root.multiplicity()
                            && vanishes(terms, shared.refined(BITS).get(i));
                    order++) {
                cancelled += 2;
                terms = terms.map((delay, term) -> term.derivative().subtract(term.multiply(delay)));
            }
        }
        return cancelled;
    }

    private static boolean vanishes(QuasiPolynomial sum, BigComplex point) {
        List<BigComplex> parts = new ArrayList<>();
        sum.terms().forEach((delay, term) -> {
            BigComplex turn =
                    point.multiply(BigComplex.of(delay.negate(), BITS)).exp();
            for (int power = 0; power <= term.degree(); power++) {
                parts.add(turn.multiply(point.pow(power)).multiply(BigComplex.of(term.coefficient(power), BITS)));
            }
        });
        return parts.stream().reduce(BigComplex::add).orElseThrow().size()
                < parts.stream().mapToInt(BigComplex::size).max().orElseThrow() - VANISHING_BITS;
    }

    private static WideComplex largestTerm(QuasiPolynomial sum, double scale) {
        return sum.terms().values().stream()
                .map(term -> term.valueAt(scale, scale))
                .max(Comparator.comparingDouble(WideComplex::logAbs))
                .orElseThrow();
    }

    private Optional<Rational> firstImproper(QuasiPolynomial sum) {
        return sum.terms().entrySet().stream()
                .filter(term -> term.getValue().degree() >= principal().degree())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
