package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** The inverse of a z-transform: one piece, which starts at a sample and has the modes of the transform over z. */
record SampledInversion(Piece whole) implements Inversion {
    static final String VARIABLE = "z";

    /** A whole delay is taken out first, since as poles at 0 it would make huge pulses that cancel the modes. */
    static Inversion of(RationalFunction transform, PartialFractions fractions) {
        RationalFunction z = RationalFunction.symbol(VARIABLE);
        int excess = transform.denominatorDegree(VARIABLE) - transform.numeratorDegree(VARIABLE);
        if (excess < 0) {
            throw new InputException("The system is not causal, so it has no response.");
        }
        RationalFunction overZ = transform.divide(z);
        List<RationalFunction> below = overZ.denominator().coefficients(VARIABLE);
        int delay = Math.min(
                excess, (int) below.stream().takeWhile(RationalFunction::isZero).count());
        List<PoleTerms> modes = fractions.modes(overZ.multiply(z.pow(delay)));
        List<RationalFunction> pulses = modes.stream()
                .filter(mode -> mode.pole().isZero())
                .flatMap(mode -> mode.coefficients().stream())
                .map(ExactComplex::re)
                .toList();
        return new SampledInversion(new Piece(RationalFunction.of(delay), modes, pulses));
    }

    @Override
    public List<Piece> pieces() {
        return List.of(whole);
    }

    @Override
    public RationalFunction lastStart() {
        return whole.start().add(RationalFunction.of(whole.pulses().size()));
    }

    @Override
    public Expression of(Piece piece, List<PoleTerms> modes, Spelling spelling, Expression time) {
        return new ClosedForms(spelling)
                .sequence(modes, Expressions.subtract(time, piece.start().toExpression()));
    }

    @Override
    public Expression fractions(Piece piece, List<PoleTerms> modes, boolean withPulses, Spelling spelling) {
        Expression z = Expressions.symbol(VARIABLE);
        List<Expression> terms = new ArrayList<>();
        for (int i = 0; withPulses && i < piece.pulses().size(); i++) {
            terms.add(Expressions.divide(spelling.of(piece.pulses().get(i), true), Expressions.power(z, i)));
        }
        terms.add(new ClosedForms(spelling)
                .fractions(modes.stream().filter(mode -> !isPulse(mode)).toList(), VARIABLE, z));
        int delay = piece.start().toRational().numerator().intValue();
        return delay == 0
                ? Expressions.sum(terms)
                : Expressions.multiply(
                        new Expression.Power(z, Expressions.number(-delay), Span.NONE), Expressions.sum(terms));
    }

    @Override
    public boolean isPulse(PoleTerms mode) {
        return mode.pole().isZero();
    }

    @Override
    public Expression time() {
        return Expressions.symbol("k");
    }

    @Override
    public Text delayed(Text name, RationalFunction start) {
        Expression argument = Expressions.subtract(time(), start.toExpression());
        return Text.math(name.plain() + "[" + argument.toText() + "]", name.latex() + "[" + argument.toLatex() + "]");
    }

    @Override
    public Text pulse(Piece piece, int index) {
        return delayed(Text.math("δ", "\\delta"), piece.start().add(RationalFunction.of(index)));
    }
}
