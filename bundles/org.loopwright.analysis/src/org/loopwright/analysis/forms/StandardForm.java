package org.loopwright.analysis.forms;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/**
 * K/(τs + 1) or K ωn²/(s² + 2ζωn s + ωn²), perhaps with a delay. In z the denominator is monic, and the numerator may
 * have the zeros that sampling brings.
 */
final class StandardForm {

    private static final String OTHERWISE = " The time-constant form gives τ, or ωn and ζ, for each factor.";

    private final FormDraft draft;
    private final String variable;
    private final Spelling spelling;

    StandardForm(FormDraft draft) {
        this.draft = draft;
        variable = draft.variable();
        spelling = draft.spelling();
    }

    WrittenForm write() {
        RationalFunction function = draft.withoutDelay();
        RationalFunction gain = gainAtRest(function);
        RationalFunction unit = function.divide(gain);
        RationalFunction scale = RealFactors.leading(unit.denominator(), variable);
        List<RationalFunction> monic = unit.denominator().divide(scale).coefficients(variable);
        Expression written = spelling.of(gain, true);

        Pace pace = Pace.of(monic, true, draft);
        if (pace instanceof Pace.SecondOrder second) {
            name("naturalFrequency", "omega_n", second.frequency());
            name("damping", "zeta", second.damping());
            name("gain", "K_dc", written);
        } else if (pace instanceof Pace.FirstOrder first) {
            name("timeConstant", "tau", first.tau());
            name("gain", "K_dc", written);
            if (draft.time().sampleTime().isEmpty()) {
                Expression lag = spelling.polynomial(
                        List.of(RationalFunction.ONE, monic.get(0).reciprocal()), variable, true);
                return draft.finish(FormDraft.scaled(written, draft.delay(), lag));
            }
        }
        List<RationalFunction> above = unit.numerator().divide(scale).coefficients(variable);
        Expression numerator = spelling.polynomial(above, variable, true);
        Expression denominator = spelling.polynomial(monic, variable, true);
        if (draft.parametersOf(unit).isEmpty()
                && !Stream.concat(above.stream(), monic.stream()).allMatch(spelling::keeps)) {
            Rounding.RoundedQuotient rounded = draft.rounding().function(unit);
            numerator = rounded.numerator().toExpression();
            denominator = rounded.denominator().toExpression();
        } else if (!draft.parametersOf(unit).isEmpty()) {
            numerator = Spelling.EXACT.polynomial(above, variable, true);
            denominator = Spelling.EXACT.polynomial(monic, variable, true);
        }
        return draft.finish(
                Expressions.isOne(written)
                        ? FormDraft.scaled(numerator, draft.delay(), denominator)
                        : FormDraft.scaled(written, Expressions.multiply(numerator, draft.delay()), denominator));
    }

    private RationalFunction gainAtRest(RationalFunction function) {
        int order = function.denominatorDegree(variable);
        int zeros = function.numeratorDegree(variable);
        if (order < 1 || order > 2) {
            throw draft.refusal("it is for the first and second order, and this function is of order " + order + "."
                    + (order == 0 ? "" : OTHERWISE));
        }
        if (zeros > (draft.time().sampleTime().isPresent() ? order : 0)) {
            throw draft.refusal("this function has " + (zeros == 1 ? "a zero." : zeros + " zeros.") + OTHERWISE);
        }
        LeadingTerm atRest = LeadingTerm.of(function, draft.time());
        if (atRest.order() != 0) {
            throw draft.refusal((atRest.order() < 0
                            ? "this function has an integrator, so its gain at rest is infinite."
                            : "the gain of this function at rest is 0.")
                    + OTHERWISE);
        }
        return atRest.coefficient();
    }

    private void name(String key, String symbol, Expression value) {
        draft.member(key, value.toExplicitText());
        draft.quantity(symbol, value);
    }
}
