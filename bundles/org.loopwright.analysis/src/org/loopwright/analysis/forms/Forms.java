package org.loopwright.analysis.forms;

import java.util.Set;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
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
        WrittenForm best = in(Form.EXPANDED);
        String variable = time.variable();
        if (function.termCount() > MOST_TERMS_UNASKED
                || function.numeratorDegree(variable) + function.denominatorDegree(variable)
                        > 2 * HIGHEST_DEGREE_UNASKED) {
            return best;
        }
        best = shorter(best, in(Form.FACTORED));
        boolean inNumbers = function.symbols().equals(Set.of(variable))
                && function.numerator().byDelay().size() == 1
                && function.denominator().byDelay().size() == 1;
        return inNumbers && LongNumbers.longestIn(best.expression()) > LONGEST_READABLE_NUMBER
                ? shorter(best, in(Form.ZPK))
                : best;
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
