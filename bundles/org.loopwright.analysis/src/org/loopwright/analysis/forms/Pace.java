package org.loopwright.analysis.forms;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.wording.Spelling;

/** How fast the mode of a factor is: a time constant, or a natural frequency with a damping ratio. */
sealed interface Pace {

    /** Of the factor τs + 1. An unstable one is negative. */
    record FirstOrder(Expression tau) implements Pace {}

    /** Of the factor s² + 2ζωs + ω². An unstable one has a negative damping ratio. */
    record SecondOrder(Expression frequency, Expression damping) implements Pace {}

    /** Returns the pace of a monic polynomial of degree 1 or 2, by rising power, that has no root at rest. */
    static Pace of(List<RationalFunction> monic, boolean exact, FormDraft draft) {
        return draft.time()
                .sampleTime()
                .map(period -> new SampledPace(period, draft).of(monic))
                .orElseGet(() -> continuous(monic, exact, draft));
    }

    private static Pace continuous(List<RationalFunction> monic, boolean exact, FormDraft draft) {
        Spelling spelling = draft.spelling();
        RationalFunction square = monic.get(0);
        if (monic.size() == 2) {
            return new FirstOrder(spelling.of(square.reciprocal(), exact));
        }
        if (PositiveSymbols.sign(square) < 0) {
            throw draft.refusal("its poles lie on both sides of the imaginary axis, so it has no natural frequency."
                    + " Take the time-constant form.");
        }
        RationalFunction decay = monic.get(1).divide(RationalFunction.of(2));
        if (square.isConstant() && decay.isConstant()) {
            RationalFunction frequency = exact
                    ? PositiveSymbols.sqrt(square).toRationalFunction()
                    : RationalFunction.of(Rational.of(Math.sqrt(square.doubleValue())));
            return new SecondOrder(spelling.of(frequency, exact), spelling.of(decay.divide(frequency), exact));
        }
        draft.assumePositive(square.isConstant() ? decay : square);
        return new SecondOrder(PositiveSymbols.sqrt(square), PositiveSymbols.overSqrt(decay, square));
    }
}
