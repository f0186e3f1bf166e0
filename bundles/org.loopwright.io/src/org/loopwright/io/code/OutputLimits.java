package org.loopwright.io.code;

import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;

/** The range that a controller's output is kept in. */
public record OutputLimits(Rational low, Rational high) {
    /** Refuses an empty range. */
    public OutputLimits {
        if (low.compareTo(high) >= 0) {
            throw new InputException("The lower limit of the output must be less than the upper one.");
        }
    }

    /** Reads two expressions, which may mention the study's parameters. */
    public static OutputLimits read(Study study, String low, String high) {
        return new OutputLimits(number(study, low, "The lower limit"), number(study, high, "The upper limit"));
    }

    private static Rational number(Study study, String text, String subject) {
        RationalFunction value;
        try {
            value = study.evaluate(Expression.parse(text));
        } catch (InputException e) {
            throw e.introducedBy(subject + " needs a number: ");
        }
        if (!value.isConstant()) {
            throw new InputException(subject + " needs a number, not \"" + text.strip() + "\".");
        }
        return value.approximateConstants().toRational();
    }
}
