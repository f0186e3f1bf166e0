package org.loopwright.analysis.digital;

import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.rounding.Rounding;

/** Writes a causal function of z as the difference equation that a program would run. An integrator stays exactly one. */
public final class Recurrence {
    private static final int LEAST_DIGITS = 6;

    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder latex = new StringBuilder();

    private Recurrence() {}

    /** Returns the equation from the input u to the output y. */
    public static Text of(RationalFunction function) {
        Rounding.RoundedQuotient rounded = Rounding.in("z", LEAST_DIGITS).function(function);
        Polynomial above = Polynomial.of(rounded.numerator(), "z");
        Polynomial below = Polynomial.of(rounded.denominator(), "z");
        Recurrence right = new Recurrence();
        for (int lag = 1; lag <= below.degree(); lag++) {
            right.add(below.coefficient(below.degree() - lag).negate(), "y", lag);
        }
        for (int lag = 0; lag <= below.degree(); lag++) {
            right.add(above.coefficient(below.degree() - lag), "u", lag);
        }
        if (function.isZero()) {
            return Text.math("y[k] = 0", "y[k] = 0");
        }
        return Text.math("y[k] = " + right.plain, "y[k] = " + right.latex);
    }

    private void add(Rational coefficient, String signal, int lag) {
        if (!coefficient.isZero()) {
            String sign =
                    plain.isEmpty() ? coefficient.signum() < 0 ? "-" : "" : coefficient.signum() < 0 ? " - " : " + ";
            Expression size = Expressions.number(coefficient.abs());
            String sample = signal + (lag == 0 ? "[k]" : "[k-" + lag + "]");
            plain.append(sign)
                    .append(Expressions.isOne(size) ? "" : size.toText() + " ")
                    .append(sample);
            latex.append(sign)
                    .append(Expressions.isOne(size) ? "" : size.toLatex() + "\\,")
                    .append("{" + sample + "}");
        }
    }
}
