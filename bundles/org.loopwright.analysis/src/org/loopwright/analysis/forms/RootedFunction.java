package org.loopwright.analysis.forms;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.wording.Spelling;

/** A function with no delay, by its zeros, its poles and the quotient of its leading coefficients. */
record RootedFunction(RationalFunction gain, List<RealFactor> zeros, List<RealFactor> poles) {

    /** Writes one factor. */
    interface FactorWriter {
        Expression write(RealFactor factor, Spelling spelling);
    }

    static RootedFunction of(RationalFunction function, FormDraft draft) {
        RealFactors factors = new RealFactors(draft);
        return new RootedFunction(
                RealFactors.leading(function.numerator(), draft.variable())
                        .divide(RealFactors.leading(function.denominator(), draft.variable())),
                factors.of(function.numerator()),
                factors.of(function.denominator()));
    }

    /** Writes the product, with enough digits that no two roots look alike and no zero seems to cancel a pole. */
    Expression write(RationalFunction scale, FactorWriter writer, FormDraft draft) {
        List<RealFactor> all = Stream.concat(zeros.stream(), poles.stream()).toList();
        List<Expression> written = draft.rounding()
                .fewest(
                        digits -> all.stream()
                                .map(factor ->
                                        writer.write(factor, draft.spelling().withDigits(digits)))
                                .toList(),
                        factors -> factors.stream()
                                                .map(Expression::toText)
                                                .distinct()
                                                .count()
                                        == all.size()
                                && IntStream.range(0, all.size())
                                        .allMatch(i -> keepsPair(all.get(i), factors.get(i), draft.variable())));
        List<Expression> powers = IntStream.range(0, all.size())
                .mapToObj(i -> Expressions.power(written.get(i), all.get(i).order()))
                .toList();
        return FormDraft.scaled(
                draft.spelling().of(scale, true),
                Expressions.multiply(Expressions.product(powers.subList(0, zeros.size())), draft.delay()),
                Expressions.product(powers.subList(zeros.size(), all.size())));
    }

    /** A pair close to the real axis must not be written as a double root. */
    private static boolean keepsPair(RealFactor factor, Expression written, String variable) {
        if (factor.degree() < 2 || !factor.isNumeric()) {
            return true;
        }
        List<RationalFunction> c = written.toRationalFunction(variable).coefficients(variable);
        return c.get(1)
                        .pow(2)
                        .subtract(c.get(0).multiply(c.get(2)).multiply(RationalFunction.of(4)))
                        .doubleValue()
                < 0;
    }
}
