package org.loopwright.analysis.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.inverse.ClosedForms;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.rounding.Likeness;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/**
 * A polynomial plus real partial fractions, once for each delay. Residues that cancel each other get the digits that
 * their sum needs. JSON lists both poles of a complex pair.
 */
final class PartialFractionForm {

    /** The digits to which the poles and residues that have no exact form are known. */
    private static final int KNOWN_DIGITS = 40;

    private final FormDraft draft;
    private final String variable;
    private final PartialFractions fractions;
    private final List<Json> terms = new ArrayList<>();
    private final List<Expression> polynomials = new ArrayList<>();

    PartialFractionForm(FormDraft draft) {
        this.draft = draft;
        variable = draft.variable();
        fractions = new PartialFractions(variable);
    }

    WrittenForm write() {
        List<Expression> pieces = new ArrayList<>();
        draft.byDelay().forEach((delay, piece) -> pieces.add(expand(piece, delay)));
        draft.member("polynomial", Expressions.sum(polynomials).toExplicitText());
        draft.member("terms", terms);
        return draft.finish(Expressions.sum(pieces));
    }

    private Expression expand(RationalFunction piece, RationalFunction delay) {
        if (piece.isZero()) {
            return Expressions.ZERO;
        }
        // A gain with no value need not keep the poles from being found in numbers.
        RationalFunction leading = RealFactors.leading(piece.numerator(), variable)
                .divide(RealFactors.leading(piece.denominator(), variable));
        RationalFunction gain = !leading.isConstant()
                        && draft.parametersOf(piece.divide(leading)).isEmpty()
                ? leading.divide(RationalFunction.of(Factorization.of(leading).constant()))
                : RationalFunction.ONE;
        RationalFunction function = piece.divide(gain);
        List<PoleTerms> modes = modes(function);
        List<RationalFunction> polynomial = fractions.polynomialPart(function);
        modes.forEach(mode -> list(mode, gain, delay));
        Expression factor = FormDraft.delay(delay);
        polynomials.add(Expressions.product(
                List.of(gain.toExpression(), draft.spelling().polynomial(polynomial, variable, true), factor)));
        Function<Spelling, Expression> writer = spelling -> Expressions.add(
                spelling.polynomial(polynomial, variable, true),
                new ClosedForms(spelling).fractions(modes, variable, Expressions.ONE));
        Expression sum = draft.parametersOf(function).isEmpty()
                ? rounded(function, writer, modes.stream().allMatch(PoleTerms::exact))
                : writer.apply(Spelling.EXACT);
        return Expressions.product(List.of(gain.toExpression(), sum, factor));
    }

    private List<PoleTerms> modes(RationalFunction function) {
        try {
            return fractions.modes(function);
        } catch (MissingValueException e) {
            throw draft.parametersOf(function.denominator()).isEmpty()
                    ? draft.refusal("the poles have no exact form, so the residues need numbers. " + e.getMessage())
                    : draft.needsValues(function.denominator());
        }
    }

    private Expression rounded(RationalFunction function, Function<Spelling, Expression> writer, boolean exact) {
        Likeness likeness = draft.rounding().likeness();
        Predicate<RationalFunction> sameResponse = likeness.toResponse(function);
        RootCount poles = poles(function);
        return draft.rounding()
                .fewest(KNOWN_DIGITS, digits -> writer.apply(draft.spelling().withDigits(digits)), sum -> {
                    RationalFunction value = sum.toRationalFunction(variable);
                    return value.equals(function)
                            || sameResponse.test(value) && poles(value).equals(poles);
                })
                .orElseGet(() -> {
                    if (exact) {
                        return writer.apply(Spelling.EXACT);
                    }
                    throw draft.refusal("its terms cancel each other to more than " + KNOWN_DIGITS
                            + " digits. Take the pole-zero form.");
                });
    }

    private RootCount poles(RationalFunction function) {
        return Polynomial.of(function.denominator(), variable)
                .countRoots(draft.time().boundary());
    }

    private void list(PoleTerms mode, RationalFunction gain, RationalFunction delay) {
        for (int power = 1; power <= mode.order(); power++) {
            ExactComplex residue = mode.coefficients().get(power - 1);
            if (!residue.isZero()) {
                ExactComplex scaled = (mode.exact() || gain.isOne() ? residue : asDoubles(residue)).multiply(gain);
                list(mode.pole(), power, scaled, delay);
                if (!mode.pole().isReal()) {
                    list(mode.pole().conjugate(), power, scaled.conjugate(), delay);
                }
            }
        }
    }

    private static ExactComplex asDoubles(ExactComplex value) {
        return new ExactComplex(
                RationalFunction.of(value.re().toRational().round(Rounding.FOR_PROGRAMS)),
                RationalFunction.of(value.im().toRational().round(Rounding.FOR_PROGRAMS)));
    }

    private void list(ExactComplex pole, int power, ExactComplex residue, RationalFunction delay) {
        Json term = new Json()
                .put("pole", RealFactor.json(pole))
                .put("power", power)
                .put("residue", RealFactor.json(residue));
        terms.add(delay.isZero() ? term : term.put("delay", Spelling.json(delay)));
    }
}
