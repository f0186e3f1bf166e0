package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;

/**
 * The controller Kp (1 + 1/(Ti s) + Td s/(Td s/N + 1)). In discrete time s is the backward difference (z − 1)/(T z).
 *
 * @param integral Ti; infinite for no such term
 * @param derivative Td; 0 for no such term
 * @param filter N; infinite for an ideal derivative
 * @param period T; 0 in continuous time
 */
record PidController(double gain, double integral, double derivative, double filter, double period) {
    PidController withGain(double newGain) {
        return new PidController(newGain, integral, derivative, filter, period);
    }

    Complex at(double frequency) {
        Complex s = period > 0
                ? Complex.ONE
                        .subtract(new Complex(0, -frequency * period).exp())
                        .divide(period)
                : new Complex(0, frequency);
        Complex rate = s.multiply(derivative);
        return s.reciprocal()
                .multiply(1 / integral)
                .add(rate.divide(rate.multiply(1 / filter).add(1)))
                .add(1)
                .multiply(gain);
    }

    Expression toExpression(int digits) {
        Expression variable = Expressions.symbol(period > 0 ? "z" : "s");
        Expression difference = Expressions.subtract(variable, Expressions.ONE);
        double unit = period > 0 ? period : 1;
        List<Expression> terms = new ArrayList<>(List.of(Expressions.ONE));
        if (Double.isFinite(integral)) {
            Expression time = Expressions.number(integral / unit, digits);
            terms.add(
                    period > 0
                            ? Expressions.divide(variable, Expressions.multiply(time, difference))
                            : Expressions.divide(Expressions.ONE, Expressions.multiply(time, variable)));
        }
        if (derivative > 0) {
            Rational lag = Rational.of(derivative / filter / unit).round(digits);
            Expression below = period > 0
                    ? Expressions.subtract(
                            Expressions.multiply(Expressions.number(lag.add(Rational.ONE)), variable),
                            Expressions.number(lag))
                    : Expressions.add(Expressions.multiply(Expressions.number(lag), variable), Expressions.ONE);
            terms.add(Expressions.divide(
                    Expressions.multiply(
                            Expressions.number(derivative / unit, digits), period > 0 ? difference : variable),
                    below));
        }
        return Expressions.multiply(Expressions.number(gain, digits), Expressions.sum(terms));
    }
}
