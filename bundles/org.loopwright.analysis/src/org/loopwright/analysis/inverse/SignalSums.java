package org.loopwright.analysis.inverse;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Span;
import org.loopwright.analysis.result.Text;

/** Joins mathematics that holds steps and impulses, which expressions have no syntax for. */
final class SignalSums {
    private static final Text ZERO = Text.of(Expressions.ZERO);

    private SignalSums() {}

    static Text of(List<Text> terms) {
        return terms.stream()
                .filter(term -> !term.equals(ZERO))
                .reduce((sum, term) -> Text.math(
                        join(sum.plain(), term.plain()),
                        join(String.valueOf(sum.latex()), String.valueOf(term.latex()))))
                .orElse(ZERO);
    }

    static Text times(Expression weight, Text factor) {
        if (Expressions.isZero(weight)) {
            return ZERO;
        }
        Expression.Term signed = Expressions.unsigned(weight);
        String sign = signed.negative() ? "-" : "";
        if (Expressions.isOne(signed.value())) {
            return Text.math(sign + factor.plain(), sign + factor.latex());
        }
        Expression size = signed.value() instanceof Expression.Sum
                ? new Expression.Group(signed.value(), Span.NONE)
                : signed.value();
        return Text.math(sign + size.toText() + " " + factor.plain(), sign + size.toLatex() + "\\," + factor.latex());
    }

    private static String join(String sum, String term) {
        return term.startsWith("-") ? sum + " - " + term.substring(1) : sum + " + " + term;
    }
}
