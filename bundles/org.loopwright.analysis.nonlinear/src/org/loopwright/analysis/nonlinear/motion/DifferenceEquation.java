package org.loopwright.analysis.nonlinear.motion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.polynomial.Polynomial;

/** A causal function of z, run from rest with enough digits for its expanded coefficients to keep the poles where they are. */
final class DifferenceEquation {
    private static final int DIGITS = 30;
    private static final int DIGITS_PER_POLE = 8;

    private final MathContext precision;
    private final BigDecimal[] above;
    private final BigDecimal[] below;

    /** The transposed direct form, with a last entry that stays 0. */
    private final BigDecimal[] state;

    DifferenceEquation(Polynomial numerator, Polynomial denominator) {
        int order = denominator.degree();
        precision = new MathContext(DIGITS + DIGITS_PER_POLE * (order - denominator.lowestPower()));
        Function<Polynomial, BigDecimal[]> falling = polynomial -> IntStream.rangeClosed(0, order)
                .mapToObj(lag -> polynomial
                        .coefficient(order - lag)
                        .divide(denominator.leadingCoefficient())
                        .toBigDecimal(precision))
                .toArray(BigDecimal[]::new);
        above = falling.apply(numerator);
        below = falling.apply(denominator);
        state = new BigDecimal[order + 1];
        Arrays.fill(state, BigDecimal.ZERO);
    }

    /** The gain from the present input to the present output. */
    double direct() {
        return above[0].doubleValue();
    }

    /** Returns the present output for an input, without taking that in. */
    double output(double input) {
        return Double.isFinite(input) ? output(new BigDecimal(input)).doubleValue() : input;
    }

    void advance(double input) {
        BigDecimal taken = new BigDecimal(input);
        BigDecimal output = output(taken);
        for (int lag = 1; lag < state.length; lag++) {
            state[lag - 1] = state[lag].add(
                    above[lag].multiply(taken).subtract(below[lag].multiply(output), precision), precision);
        }
    }

    private BigDecimal output(BigDecimal input) {
        return above[0].multiply(input).add(state[0], precision);
    }
}
