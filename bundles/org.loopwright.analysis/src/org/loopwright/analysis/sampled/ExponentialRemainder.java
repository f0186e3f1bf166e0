package org.loopwright.analysis.sampled;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

/**
 * A polynomial that agrees with e^(st) at the roots of another, and in its derivatives at repeated ones: the remainder
 * of the one by the other. It comes from scaling and squaring, in a precision that is doubled until the result stands.
 *
 * <p>Rounding moves no pole across the unit circle. At s = 0 the series is kept exactly, a root on the imaginary axis
 * gets a value of magnitude exactly 1, and any other keeps its distance from the circle to {@link #DIGITS} digits.
 */
final class ExponentialRemainder {
    private static final int DIGITS = 18;
    private static final int MOST_DOUBLINGS = 6;

    /** A mode that grows by more than e to this power in one period has left the range of doubles. */
    private static final double MOST_GROWTH = 700;

    /** The time is halved until the fastest root turns or fades by less than two to minus this in it. */
    private static final int EXTRA_HALVINGS = 6;

    /** A decimal with more places than this has died out, and is cut off before its exponent overflows. */
    private static final int FADED = 100_000;

    /** Beyond so many in a period, doubles would take too many frequencies for multiples of π. */
    private static final double MOST_HALF_TURNS = 1e3;

    private final int atOrigin;
    private final Polynomial rest;
    private final Polynomial onAxis;
    private final List<Root> roots;
    private final double period;

    /** @param poles monic */
    ExponentialRemainder(Polynomial poles, Rational period) {
        this.period = period.doubleValue();
        atOrigin = poles.lowestPower();
        rest = poles.divide(Polynomial.ONE.timesPower(atOrigin));
        roots = rest.roots();
        if (roots.stream().anyMatch(root -> root.re() * this.period > MOST_GROWTH)) {
            throw new LimitException(
                    "A mode of the continuous part grows by more than 1e300 in one period. Choose a shorter sample time.");
        }
        onAxis = roots.stream().noneMatch(root -> root.side() == Boundary.Side.ON)
                ? Polynomial.ONE
                : rest.irreducibleFactors().stream()
                        .filter(factor -> factor.polynomial()
                                        .countRoots(Boundary.IMAGINARY_AXIS)
                                        .on()
                                > 0)
                        .map(factor -> factor.polynomial().pow(factor.multiplicity()))
                        .reduce(Polynomial.ONE, Polynomial::multiply);
    }

    /**
     * Returns the polynomial for one period. A pair that turns by a multiple of π in it lands on one point, which hides one
     * of its two modes from the samples. The rounding of π must not part them.
     */
    Polynomial step(Rational time) {
        Polynomial step = after(time);
        if (roots.stream().noneMatch(root -> isAliased(root.im()))) {
            return step;
        }
        Polynomial all = rest.timesPower(atOrigin);
        for (Polynomial.Factor factor : rest.irreducibleFactors()) {
            Polynomial pair = factor.polynomial();
            Root root = pair.roots().get(0);
            if (pair.degree() == 2 && isAliased(root.im())) {
                Polynomial value = step.remainder(pair);
                Rational point = root.side() == Boundary.Side.ON
                        ? Rational.of(value.coefficient(0).signum())
                        : value.coefficient(0);
                Polynomial others = all.divide(pair.pow(factor.multiplicity()));
                step = step.add(others.multiply(Polynomial.constant(point)
                        .subtract(value)
                        .multiply(inverse(others, pair))
                        .remainder(pair)));
            }
        }
        return step;
    }

    private boolean isAliased(double frequency) {
        double halfTurns = Math.abs(frequency) * period / Math.PI;
        return halfTurns > 0
                && halfTurns < MOST_HALF_TURNS
                && Math.abs(halfTurns - Math.rint(halfTurns)) <= Tolerances.LAST_PLACES * halfTurns;
    }

    /** Returns the polynomial for a time of at most one period. */
    Polynomial after(Rational time) {
        Polynomial rounded = rounded(time);
        if (onAxis.degree() == 0) {
            return rounded;
        }
        // Whatever h is, h(s)/h(−s) has the magnitude 1 on the axis.
        Polynomial half = rounded(time.timesPowerOfTwo(-1)).remainder(onAxis);
        Polynomial others = rest.divide(onAxis).timesPower(atOrigin);
        Polynomial gap = half.subtract(rounded.multiply(half.reflect()));
        return rounded.add(others.multiply(
                gap.multiply(inverse(half.reflect().multiply(others), onAxis)).remainder(onAxis)));
    }

    private Polynomial rounded(Rational time) {
        List<Rational> series = new ArrayList<>();
        for (Rational term = Rational.ONE;
                series.size() < atOrigin;
                term = term.multiply(time).divide(Rational.of(series.size()))) {
            series.add(term);
        }
        Polynomial head = Polynomial.of(series);
        if (rest.degree() == 0) {
            return head;
        }
        int precision = 2 * (DIGITS + rest.degree() + atOrigin);
        Polynomial coarse = tail(time, head, precision);
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            precision *= 2;
            Polynomial fine = tail(time, head, precision);
            int wanted = DIGITS + rest.degree() + atOrigin;
            if (digitsAbove(fine.subtract(coarse)) < -wanted) {
                int digits = wanted + (int) Math.max(0, digitsAbove(fine));
                return head.add(Polynomial.of(fine.coefficients().stream()
                                .map(each -> each.round(digits))
                                .toList())
                        .timesPower(atOrigin));
            }
            coarse = fine;
        }
        throw new ConvergenceException(
                "The exponential of the continuous part did not settle with " + precision + " digits.");
    }

    /** By how many digits the terms of a tail can exceed, at some root, that root's distance from the unit circle. */
    private double digitsAbove(Polynomial tail) {
        double most = Double.NEGATIVE_INFINITY;
        for (Root root : roots) {
            double distance =
                    Math.min(1, period * (root.side() == Boundary.Side.ON ? root.abs() : Math.abs(root.re())));
            for (int j = 0; j <= tail.degree(); j++) {
                Rational term = tail.coefficient(j);
                if (!term.isZero()) {
                    double size =
                            (term.numerator().bitLength() - term.denominator().bitLength()) * Math.log10(2);
                    most = Math.max(most, size + (j + atOrigin) * Math.log10(root.abs()) - Math.log10(distance));
                }
            }
        }
        return most;
    }

    /** Returns (e^(st) − head)/s^m modulo the other roots' polynomial, where s = 0 is a root m times. */
    private Polynomial tail(Rational time, Polynomial head, int digits) {
        MathContext precision = new MathContext(digits);
        double fastest = roots.stream().mapToDouble(Root::abs).max().orElseThrow();
        int halvings = Math.max(0, Math.getExponent(fastest * time.doubleValue()) + 1 + EXTRA_HALVINGS);
        BigDecimal[] modulus = rest.coefficients().stream()
                .map(each -> each.toBigDecimal(precision))
                .toArray(BigDecimal[]::new);
        BigDecimal[] value = {BigDecimal.ONE};
        Rational small = time.timesPowerOfTwo(-halvings);
        for (int k = rest.degree() + (int) (digits / (EXTRA_HALVINGS * Math.log10(2))); k > 0; k--) {
            BigDecimal[] factor = {BigDecimal.ZERO, small.divide(Rational.of(k)).toBigDecimal(precision)};
            value = product(value, factor, modulus, precision);
            value[0] = value[0].add(BigDecimal.ONE, precision);
        }
        for (int i = 0; i < halvings; i++) {
            value = product(value, value, modulus, precision);
        }
        // A term that has died out would only make the fractions long.
        int smallest = -MOST_DOUBLINGS * digits - (int) Math.abs(rest.degree() * Math.log10(fastest));
        Polynomial tail = Polynomial.of(Arrays.stream(value)
                        .map(each -> each.precision() - each.scale() < smallest ? Rational.ZERO : Rational.of(each))
                        .toList())
                .subtract(head);
        for (int i = 0; i < atOrigin; i++) {
            tail = tail.subtract(rest.multiply(tail.coefficient(0).divide(rest.coefficient(0))))
                    .divide(Polynomial.X);
        }
        return tail.remainder(rest);
    }

    private static BigDecimal[] product(
            BigDecimal[] first, BigDecimal[] second, BigDecimal[] modulus, MathContext precision) {
        Cancellation.check();
        int n = modulus.length - 1;
        BigDecimal[] product = new BigDecimal[first.length + second.length - 1];
        Arrays.fill(product, BigDecimal.ZERO);
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                product[i + j] = product[i + j].add(first[i].multiply(second[j]), precision);
            }
        }
        for (int top = product.length - 1; top >= n; top--) {
            for (int j = 0; j < n; j++) {
                product[top - n + j] = product[top - n + j].subtract(product[top].multiply(modulus[j]), precision);
            }
        }
        return Arrays.stream(product)
                .limit(n)
                .map(each -> each.signum() == 0 || each.scale() > FADED ? BigDecimal.ZERO : each)
                .toArray(BigDecimal[]::new);
    }

    /** By Euclid's extended algorithm. */
    private static Polynomial inverse(Polynomial value, Polynomial modulus) {
        Polynomial[] previous = {modulus, Polynomial.ZERO};
        Polynomial[] current = {value.remainder(modulus), Polynomial.ONE};
        while (current[0].degree() > 0) {
            Polynomial.Division division = previous[0].divideAndRemainder(current[0]);
            Polynomial[] next = {
                division.remainder(), previous[1].subtract(division.quotient().multiply(current[1]))
            };
            previous = current;
            current = next;
        }
        return current[1].multiply(current[0].coefficient(0).reciprocal());
    }
}
