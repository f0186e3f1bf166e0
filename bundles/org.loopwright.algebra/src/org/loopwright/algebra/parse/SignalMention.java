package org.loopwright.algebra.parse;

import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/**
 * One mention of a signal in a differential equation.
 *
 * @param order how often it is differentiated
 * @param shift what is added to the time: {@code -L} in {@code u(t - L)}
 */
record SignalMention(String name, int order, Expression shift) {
    /** What multiplies the signal's Laplace transform, where it starts from rest. */
    Expression operator() {
        Expression s = Expressions.symbol("s");
        Expression derivative = Expressions.power(s, order);
        return Expressions.isZero(shift)
                ? derivative
                : Expressions.multiply(derivative, Expressions.call("exp", Expressions.multiply(shift, s)));
    }
}
