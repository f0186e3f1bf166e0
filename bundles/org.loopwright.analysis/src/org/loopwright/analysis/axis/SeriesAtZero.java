package org.loopwright.analysis.axis;

import java.util.Map;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * How a function starts at s = 0: as c·s^order·(1 + next·s + …), from its exact series.
 *
 * @param logCoefficient the logarithm of |c|
 * @param negative whether c is negative
 */
public record SeriesAtZero(int order, double logCoefficient, boolean negative, double next) {
    /** Constants such as π are 40-digit fractions here, so what cancels to this share of its parts is zero. */
    private static final Rational CANCELLED = Rational.of(10).pow(-32);

    /** Takes a sum that is not zero. */
    static SeriesAtZero of(QuasiPolynomial sum) {
        Map<Rational, Polynomial> terms = sum.terms();
        int order =
                terms.values().stream().mapToInt(Polynomial::lowestPower).min().orElse(0);
        while (coefficient(terms, order).isZero()) {
            Cancellation.check();
            order++;
        }
        Rational first = coefficient(terms, order);
        return new SeriesAtZero(
                order,
                logSize(first),
                first.signum() < 0,
                coefficient(terms, order + 1).divide(first).doubleValue());
    }

    /** Returns the logarithm of the size of a fraction that may lie beyond the range of doubles. */
    static double logSize(Rational value) {
        int exponent = value.numerator().bitLength() - value.denominator().bitLength();
        int shift = Math.abs(exponent) < Double.MAX_EXPONENT / 2 ? 0 : exponent;
        return Math.log(value.abs().timesPowerOfTwo(-shift).doubleValue()) + shift * Math.log(2);
    }

    private static Rational coefficient(Map<Rational, Polynomial> terms, int power) {
        Rational sum = Rational.ZERO;
        Rational size = Rational.ZERO;
        for (Map.Entry<Rational, Polynomial> term : terms.entrySet()) {
            Rational ofDelay = Rational.ONE;
            for (int k = 0; k <= power && !ofDelay.isZero(); k++) {
                Rational part = ofDelay.multiply(term.getValue().coefficient(power - k));
                sum = sum.add(part);
                size = size.add(part.abs());
                ofDelay = ofDelay.multiply(term.getKey()).divide(Rational.of(-k - 1L));
            }
        }
        return sum.abs().compareTo(size.multiply(CANCELLED)) < 0 ? Rational.ZERO : sum;
    }

    /** Returns the first two terms at jω, with the sign of c left out. */
    LogValue at(double omega) {
        double logPower = order == 0 ? 0 : order * Math.log(omega);
        return new LogValue(
                logCoefficient + logPower,
                order * Math.PI / 2 + Math.atan(next * omega),
                order == 0 ? 0 : order / omega,
                next);
    }
}
