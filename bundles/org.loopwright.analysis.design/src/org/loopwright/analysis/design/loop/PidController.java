package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/**
 * The controller Kp (1 + 1/(Ti s) + Td s/(Td s/N + 1)).
 *
 * @param integral Ti; infinite for no such term
 * @param derivative Td; 0 for no such term
 * @param filter N; infinite for an ideal derivative
 */
record PidController(double gain, double integral, double derivative, double filter, ControllerForms forms) {
    PidController withGain(double newGain) {
        return new PidController(newGain, integral, derivative, filter, forms);
    }

    Complex at(double frequency) {
        Complex s = forms.rate(frequency);
        Complex rate = s.multiply(derivative);
        return s.reciprocal()
                .multiply(1 / integral)
                .add(rate.divide(rate.multiply(1 / filter).add(1)))
                .add(1)
                .multiply(gain);
    }

    Expression toExpression(int digits) {

        List<Expression> terms = new ArrayList<>(List.of(Expressions.ONE));
        if (Double.isFinite(integral)) {
            terms.add(forms.integral(integral, digits));
        }
        if (derivative > 0) {
            terms.add(forms.derivative(derivative, derivative / filter, digits));
        }
        return Expressions.multiply(Expressions.number(gain, digits), Expressions.sum(terms));
    }
}
