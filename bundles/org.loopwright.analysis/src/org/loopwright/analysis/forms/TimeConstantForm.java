package org.loopwright.analysis.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;
import org.loopwright.analysis.wording.ValueTexts;

/**
 * Bode's form: a gain, integrators, and factors that are 1 at rest, such as τs + 1. In z the factors are written in
 * z − 1, where a pole close to 1 needs no more digits than any other.
 */
final class TimeConstantForm {

    private final FormDraft draft;
    private final TimeBase time;

    TimeConstantForm(FormDraft draft) {
        this.draft = draft;
        time = draft.time();
    }

    WrittenForm write() {
        RationalFunction rational = draft.withoutDelay();
        RootedFunction function = RootedFunction.of(rational, draft);
        LeadingTerm atRest = LeadingTerm.of(rational, time);
        draft.member("gain", Spelling.json(atRest.coefficient()));
        draft.member("integrators", rational.isZero() ? 0 : -atRest.order());
        draft.detail("Gain", ValueTexts.exactAndDecimal(atRest.coefficient()));
        describe("Leads", function.zeros());
        describe("Lags", function.poles());
        return draft.finish(function.write(atRest.coefficient(), this::write, draft));
    }

    private void describe(String label, List<RealFactor> factors) {
        List<Json> items = new ArrayList<>();
        for (RealFactor factor : factors) {
            if (!aboutRest(factor).get(0).isZero()) {
                Pace pace = Pace.of(factor.coefficients(), factor.exact(), draft);
                Map<String, Expression> figures = new LinkedHashMap<>();
                Json item = new Json();
                if (pace instanceof Pace.FirstOrder first) {
                    figures.put("tau", first.tau());
                    item.put("tau", json(first.tau()));
                } else if (pace instanceof Pace.SecondOrder second) {
                    figures.put("omega_n", second.frequency());
                    figures.put("zeta", second.damping());
                    item.put("frequency", json(second.frequency())).put("damping", json(second.damping()));
                }
                items.addAll(Collections.nCopies(factor.order(), item));
                Text text = ValueTexts.list(figures.entrySet().stream()
                        .map(each -> Text.of(Expressions.symbol(each.getKey()))
                                .equalTo(ValueTexts.withDecimal(each.getValue())))
                        .toList());
                draft.detail(label.substring(0, label.length() - 1), ValueTexts.repeated(text, factor.order()));
            }
        }
        draft.member(label.toLowerCase(Locale.ROOT), items);
    }

    private static Object json(Expression value) {
        return value.symbols().isEmpty() ? Spelling.json(value.toRationalFunction()) : value.toExplicitText();
    }

    /** Returns the coefficients by rising power of s, or of z − 1. */
    private List<RationalFunction> aboutRest(RealFactor factor) {
        return factor.toPolynomial(time.variable())
                .substitute(time.variable(), time.symbol().add(time.restPoint()))
                .coefficients(time.variable());
    }

    private Expression write(RealFactor factor, Spelling least) {
        List<RationalFunction> coefficients = aboutRest(factor);
        RationalFunction atRest = coefficients.get(0);
        if (atRest.isZero() || factor.root().isZero()) {
            return factor.toPolynomial(time.variable()).toExpression();
        }
        Expression step = time.restFactor().toExpression();
        return least.faithfully(factor.toPolynomial(time.variable()).divide(atRest), time.variable(), spelling -> {
            List<Expression.Term> terms = new ArrayList<>();
            for (int power = factor.degree(); power >= 0; power--) {
                Expression size = spelling.of(coefficients.get(power).divide(atRest), factor.exact());
                if (!Expressions.isZero(size)) {
                    terms.add(Expressions.unsigned(Expressions.multiply(size, Expressions.power(step, power))));
                }
            }
            if (terms.get(0).negative()) {
                Collections.reverse(terms);
            }
            // Built directly, so that z − 1 keeps its brackets.
            return new Expression.Sum(terms, Span.NONE);
        });
    }
}
