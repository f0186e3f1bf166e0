package org.loopwright.analysis.forms;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.analysis.wording.Spelling;
import org.loopwright.analysis.wording.ValueTexts;

/** k (s − z₁)… / (s − p₁)…, with a real quadratic for each complex pair. */
final class PoleZeroForm {

    private PoleZeroForm() {}

    static WrittenForm write(FormDraft draft) {
        RootedFunction function = RootedFunction.of(draft.withoutDelay(), draft);
        draft.member("gain", Spelling.json(function.gain()));
        describe("Zeros", function.zeros(), draft);
        describe("Poles", function.poles(), draft);
        return draft.finish(function.write(
                function.gain(),
                (factor, spelling) -> spelling.factor(factor.coefficients(), draft.variable(), factor.exact()),
                draft));
    }

    private static void describe(String label, List<RealFactor> factors, FormDraft draft) {
        draft.member(
                label.toLowerCase(Locale.ROOT),
                factors.stream()
                        .flatMap(factor -> Collections.nCopies(factor.order(), factor.roots()).stream())
                        .flatMap(List::stream)
                        .map(RealFactor::json)
                        .toList());
        if (!factors.isEmpty()) {
            draft.detail(
                    label,
                    ValueTexts.list(
                            factors.stream().map(factor -> root(factor, draft)).toList()));
        }
    }

    private static Text root(RealFactor factor, FormDraft draft) {
        ExactComplex root = factor.root();
        Text text;
        if (factor.isNumeric()) {
            RationalFunction beyondCircle = factor.coefficients().get(0).pow(2).subtract(RationalFunction.ONE);
            int digits = draft.time().boundary() == Boundary.UNIT_CIRCLE
                    ? Rounding.digitsAt(Math.abs(beyondCircle.doubleValue()) / (2 * factor.degree()))
                    : Rounding.FOR_PEOPLE;
            text = Text.plain(RootTexts.pair(root.re().doubleValue(), root.im().doubleValue(), digits));
        } else if (root.isReal()) {
            text = Text.of(root.re());
        } else {
            Expression re = root.re().toExpression();
            Expression im = Expressions.multiply(
                    Expressions.symbol("j"), PositiveSymbols.sqrt(root.im().pow(2)));
            boolean onAxis = root.re().isZero();
            text = Text.math(
                    (onAxis ? "±" : re.toText() + " ± ") + im.toText(),
                    (onAxis ? "" : re.toLatex()) + " \\pm " + im.toLatex());
        }
        return ValueTexts.repeated(text, factor.order());
    }
}
