package org.loopwright.analysis.forms;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.rounding.LongNumbers;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.wording.Spelling;

/**
 * Writes one transfer function in each {@link Form}. A form is exact where its roots have a short exact form. Otherwise
 * its numbers are rounded by the rule of {@link Rounding}, and its assurance says so.
 *
 * @param spelling {@link Spelling#PEOPLE} or {@link Spelling#PROGRAMS}
 */
public record Forms(RationalFunction function, TimeBase time, Spelling spelling) {

    /** What a form with rounded numbers says of them. */
    public static final Assurance ROUNDED = Assurance.of(
            Certainty.NUMERIC,
            "The numbers are rounded, to digits that keep each pole on its side and the frequency response as it is.");

    /** Past these sizes, factoring takes too long to be done unasked after every edit. */
    private static final int MOST_TERMS_UNASKED = 120;

    private static final int HIGHEST_DEGREE_UNASKED = 30;

    /** Another form must be this much shorter to replace the expanded one, so that a slider does not flick between them. */
    private static final double WORTH_CHANGING = 0.9;

    /** A formula with a longer number cannot be read at a glance. */
    private static final int LONGEST_READABLE_NUMBER = 10;

    private static final int LONGEST_FACTORED_NUMBER = 200;

    /** Takes a function of z with no sample time as sampled at a period T_s. */
    public Forms {
        if (time.sampleTime().isEmpty() && function.dependsOn("z") && !function.dependsOn("s")) {
            time = new DiscreteTime(RationalFunction.symbol("T_s"));
        }
    }

    /** Returns the forms of a function for people. */
    public static Forms of(RationalFunction function, TimeBase time) {
        return new Forms(function, time, Spelling.PEOPLE);
    }

    /**
     * Returns the function in a form.
     *
     * @throws InputException if it has no such form, with the reason and what to take instead
     */
    public WrittenForm in(Form form) {
        FormDraft draft = new FormDraft(form, function, time, spelling);
        return switch (form) {
            case EXPANDED ->
                longNumbers(spelling)
                        .shortened(function)
                        .map(rounded -> draft.finish(rounded.toExpression(), false))
                        .orElseGet(() -> draft.finish(function.toExpression(), true));
            case FACTORED -> new FactoredForm(draft).write();
            case ZPK -> PoleZeroForm.write(draft);
            case TIME_CONSTANT -> new TimeConstantForm(draft).write();
            case PARTIAL_FRACTIONS -> new PartialFractionForm(draft).write();
            case STANDARD -> new StandardForm(draft).write();
        };
    }

    /**
     * Returns the shortest form that is one fraction. It is the expanded or the factored one, unless both have numbers
     * too long to read: only then is a rounded pole-zero form taken.
     */
    public WrittenForm readable() {
        String variable = time.variable();
        if (function.termCount() > MOST_TERMS_UNASKED
                || function.numeratorDegree(variable) + function.denominatorDegree(variable)
                        > 2 * HIGHEST_DEGREE_UNASKED) {
            return in(Form.EXPANDED);
        }
        Optional<Rounding.RoundedQuotient> precise =
                LongNumbers.longestIn(function.toExpression()) > LONGEST_FACTORED_NUMBER
                        ? LongNumbers.IN_EXPORTS.shortened(function)
                        : Optional.empty();
        if (precise.isPresent()) {
            // Such numbers have no short factors, and all that follows is far quicker without most of their digits.
            Forms near =
                    new Forms(precise.get().numerator().divide(precise.get().denominator()), time, spelling);
            FormDraft draft = new FormDraft(Form.EXPANDED, function, time, spelling);
            WrittenForm best = near.orPoleZero(
                    draft.finish(draft.rounding().function(near.function).toExpression(), false));
            return new WrittenForm(
                    best.form(), best.expression(), best.quantities(), best.details(), best.members(), ROUNDED);
        }
        WrittenForm expanded = in(Form.EXPANDED);
        return orPoleZero(mayFactor() ? shorter(expanded, in(Form.FACTORED)) : expanded);
    }

    /** Returns a function of s or of z for a line of a result: expanded, unless that has numbers too long to read. */
    public static Text brief(RationalFunction function) {
        Expression expanded = function.toExpression();
        return Text.of(
                LongNumbers.longestIn(expanded) > LONGEST_READABLE_NUMBER
                        ? of(function, TimeBase.CONTINUOUS).readable().expression()
                        : expanded);
    }

    private WrittenForm orPoleZero(WrittenForm best) {
        boolean hasRoots = function.symbols().equals(Set.of(time.variable()))
                && function.numerator().byDelay().size() == 1
                && function.denominator().byDelay().size() == 1;
        int longest = LongNumbers.longestIn(best.expression());
        if (!hasRoots || longest <= LONGEST_READABLE_NUMBER) {
            return best;
        }
        WrittenForm roots = in(Form.ZPK);
        return LongNumbers.longestIn(roots.expression()) < longest && WORTH_CHANGING * length(roots) < length(best)
                ? roots
                : shorter(best, roots);
    }

    /** A closed loop in numbers seldom has factors, and a slider should not wait for a full search to find none. */
    private boolean mayFactor() {
        String variable = time.variable();
        return Stream.of(function.numerator(), function.denominator()).anyMatch(side -> {
            if (!side.isPolynomialIn(variable)
                    || !side.coefficients(variable).stream().allMatch(RationalFunction::isRational)) {
                return true;
            }
            Polynomial polynomial = Polynomial.of(side, variable);
            return polynomial.degree() > 1
                    && (polynomial.squareFreePart().degree() < polynomial.degree()
                            || polynomial.shortFactors().stream()
                                    .anyMatch(factor -> factor.degree() < polynomial.degree()));
        });
    }

    static LongNumbers longNumbers(Spelling spelling) {
        return spelling.digits() < Rounding.FOR_PROGRAMS ? LongNumbers.IN_TEXT : LongNumbers.IN_EXPORTS;
    }

    private static WrittenForm shorter(WrittenForm present, WrittenForm other) {
        return length(other) < WORTH_CHANGING * length(present) ? other : present;
    }

    private static int length(WrittenForm form) {
        return form.expression().toText().length();
    }
}
