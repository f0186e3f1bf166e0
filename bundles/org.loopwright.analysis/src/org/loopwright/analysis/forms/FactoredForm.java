package org.loopwright.analysis.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.rounding.LongNumbers;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/** A number times the irreducible factors over the fractions, in all symbols and delays: (1 + G1 H1)(1 + G2 H2). */
final class FactoredForm {

    private final FormDraft draft;
    private final String variable;
    private final List<Expression> above = new ArrayList<>();
    private final List<Expression> below = new ArrayList<>();
    private final List<String> numeratorFactors = new ArrayList<>();
    private final List<String> denominatorFactors = new ArrayList<>();
    private RationalFunction gain = RationalFunction.ONE;
    private boolean exact = true;

    FactoredForm(FormDraft draft) {
        this.draft = draft;
        variable = draft.variable();
    }

    WrittenForm write() {
        Factorization factors = Factorization.of(draft.function());
        gain = RationalFunction.of(factors.constant());
        factors.powers().entrySet().stream()
                .sorted(Comparator.comparing(factor -> factor.getKey().hasDelay()))
                .forEach(factor -> add(factor.getKey(), factor.getValue()));
        draft.member("gain", Spelling.json(gain));
        draft.member("numeratorFactors", numeratorFactors);
        draft.member("denominatorFactors", denominatorFactors);
        Expression number = shortened(gain).orElseGet(gain::toExpression);
        return draft.finish(
                Expressions.divide(
                        Expressions.multiply(number, Expressions.product(above)), Expressions.product(below)),
                exact);
    }

    private void add(RationalFunction whole, int power) {
        RationalFunction factor = shortestMultiple(whole);
        gain = gain.multiply(whole.divide(factor).pow(power));
        int times = Math.abs(power);
        Expression written = shortened(factor).orElseGet(factor::toExpression);
        if (factor.termCount() == 2 && (factor.hasDelay() || factor.isConstant())) {
            // A power of exp(-s) is one longer delay.
            written = factor.pow(times).toExpression();
            times = 1;
        }
        (power > 0 ? above : below).add(Expressions.power(written, times));
        (power > 0 ? numeratorFactors : denominatorFactors)
                .addAll(Collections.nCopies(times, written.toExplicitText()));
    }

    /** Whole coefficients are right for 2s + 3, but nobody writes 10000z − 9999. */
    private RationalFunction shortestMultiple(RationalFunction whole) {
        List<RationalFunction> coefficients = whole.coefficients(variable);
        RationalFunction leading = coefficients.get(coefficients.size() - 1);
        if (leading.isRational() && LongNumbers.IN_TEXT.shortened(whole).isPresent()) {
            return whole.divide(leading);
        }
        Stream<RationalFunction> scales = Stream.of(RationalFunction.ONE, leading, coefficients.get(0))
                .filter(scale -> scale.isRational() && scale.toRational().signum() > 0);
        return scales.map(whole::divide)
                .min(Comparator.comparingInt(
                        multiple -> multiple.toText().replace("/", "///").length()))
                .orElse(whole);
    }

    private Optional<Expression> shortened(RationalFunction factor) {
        Optional<Expression> rounded =
                Forms.longNumbers(draft.spelling()).shortened(factor).map(Rounding.RoundedQuotient::toExpression);
        exact &= rounded.isEmpty();
        return rounded;
    }
}
