package org.loopwright.analysis.forms;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;

/** The pace of a factor in z: that of the continuous mode with the same samples, s = ln(z)/T. */
record SampledPace(RationalFunction period, FormDraft draft) {

    Pace of(List<RationalFunction> monic) {
        RationalFunction constant = monic.get(0);
        if (monic.size() == 2 && constant.isZero()) {
            return new Pace.FirstOrder(Expressions.ZERO);
        }
        if (monic.size() == 2 && !constant.isConstant()) {
            draft.assumePositive(constant);
            Expression root = constant.negate().toExpression();
            RationalFunction exponent =
                    root instanceof Expression.Call call && call.function().equals("exp")
                            ? call.arguments().get(0).toRationalFunction()
                            : RationalFunction.call("ln", constant.negate());
            return new Pace.FirstOrder(period.divide(exponent).negate().toExpression());
        }
        if (!monic.stream().allMatch(RationalFunction::isConstant)) {
            throw draft.needsValues(RationalFunction.polynomial(draft.variable(), monic));
        }
        draft.caveat("Time constants, frequencies and damping ratios are those of s = ln(z)/T, in floating point.");
        if (monic.size() == 3) {
            return quadratic(constant, monic.get(1).divide(RationalFunction.of(-2)));
        }
        // A negative root alternates, which is a mode at the Nyquist frequency.
        return constant.doubleValue() < 0
                ? new Pace.FirstOrder(scaled(-1 / log(constant.negate()), period))
                : pair(log(constant), Math.PI);
    }

    private Pace quadratic(RationalFunction product, RationalFunction centre) {
        double square = product.subtract(centre.pow(2)).doubleValue();
        if (square > 0) {
            return pair(log(product) / 2, Math.atan2(Math.sqrt(square), centre.doubleValue()));
        }
        // The root that is further from 1 has no cancellation, and the value at 1 then gives the other.
        double middle = centre.subtract(RationalFunction.ONE).doubleValue();
        double far = middle + Math.copySign(Math.sqrt(-square), middle);
        double near = product.subtract(centre)
                        .subtract(centre)
                        .add(RationalFunction.ONE)
                        .doubleValue()
                / far;
        double first = Math.log1p(near);
        double second = log(product) - first;
        if (product.doubleValue() <= 0 || !(first * second > 0)) {
            throw draft.refusal("no continuous system of second order has both of its poles. Take the pole-zero form.");
        }
        return secondOrder(Math.sqrt(first * second), -(first + second) / 2);
    }

    private Pace pair(double re, double im) {
        return secondOrder(Math.hypot(re, im), -re);
    }

    private Pace secondOrder(double frequency, double decay) {
        return new Pace.SecondOrder(
                scaled(frequency, period.reciprocal()), scaled(decay / frequency, RationalFunction.ONE));
    }

    private Expression scaled(double number, RationalFunction unit) {
        int digits = draft.spelling().digits();
        return unit.isConstant()
                ? Expressions.number(number * unit.doubleValue(), digits)
                : Expressions.multiply(Expressions.number(number, digits), unit.toExpression());
    }

    private static double log(RationalFunction value) {
        double distance = value.subtract(RationalFunction.ONE).doubleValue();
        return Math.abs(distance) < 0.5 ? Math.log1p(distance) : Math.log(value.doubleValue());
    }
}
