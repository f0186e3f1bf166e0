package org.loopwright.analysis.statespace.sampling;

import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** Writes a causal function of z as the difference equation that a program would run. */
final class Recurrence {
    private static final int LEAST_DIGITS = 6;

    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder latex = new StringBuilder();

    private Recurrence() {}

    static Text of(RationalFunction function) {
        Polynomial above = Polynomial.of(function.numerator(), "z");
        Polynomial below = Polynomial.of(function.denominator(), "z");
        Rational scale = below.leadingCoefficient().reciprocal();
        Recurrence right = new Recurrence();
        int outputDigits = digits(function.denominator(), below);
        int inputDigits = digits(function.numerator(), above);
        for (int lag = 1; lag <= below.degree(); lag++) {
            right.add(below.coefficient(below.degree() - lag).multiply(scale).negate(), "y", lag, outputDigits);
        }
        for (int lag = 0; lag <= below.degree(); lag++) {
            right.add(above.coefficient(below.degree() - lag).multiply(scale), "u", lag, inputDigits);
        }
        return Text.math("y[k] = " + right.plain, "y[k] = " + right.latex);
    }

    /** Roots near 1 make the coefficients cancel, by about as much as their sum shows. */
    private static int digits(RationalFunction function, Polynomial polynomial) {
        double sum = Math.abs(
                LeadingTerm.of(function, TimeBase.ofPeriod(1)).coefficient().doubleValue()
                        / polynomial.leadingCoefficient().doubleValue());
        return LEAST_DIGITS + (int) Math.min(20, Math.max(0, -Math.log10(sum)));
    }

    private void add(Rational coefficient, String signal, int lag, int digits) {
        if (!coefficient.isZero()) {
            String sign =
                    plain.isEmpty() ? coefficient.signum() < 0 ? "-" : "" : coefficient.signum() < 0 ? " - " : " + ";
            Expression size = Spelling.decimal(coefficient.abs().round(digits));
            String sample = signal + (lag == 0 ? "[k]" : "[k-" + lag + "]");
            plain.append(sign)
                    .append(Expressions.isOne(size) ? "" : size.toText() + " ")
                    .append(sample);
            latex.append(sign)
                    .append(Expressions.isOne(size) ? "" : size.toLatex() + "\\,")
                    .append(sample);
        }
    }
}
