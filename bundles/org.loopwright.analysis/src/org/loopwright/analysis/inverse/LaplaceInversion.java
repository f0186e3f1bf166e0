package org.loopwright.analysis.inverse;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** The inverse of a Laplace transform, with a piece for each delay. */
record LaplaceInversion(List<Piece> pieces) implements Inversion {
    private static final String VARIABLE = "s";

    static Optional<Inversion> of(RationalFunction transform, PartialFractions fractions) {
        if (transform.denominator().byDelay().size() > 1) {
            return Optional.empty();
        }
        return Optional.of(new LaplaceInversion(transform.byDelay().entrySet().stream()
                .map(term -> new Piece(
                        term.getKey(), fractions.modes(term.getValue()), fractions.polynomialPart(term.getValue())))
                .toList()));
    }

    @Override
    public RationalFunction lastStart() {
        return pieces.isEmpty()
                ? RationalFunction.ZERO
                : pieces.get(pieces.size() - 1).start();
    }

    @Override
    public Expression of(Piece piece, List<PoleTerms> modes, Spelling spelling, Expression time) {
        return new ClosedForms(spelling)
                .function(modes, Expressions.subtract(time, piece.start().toExpression()));
    }

    @Override
    public Expression fractions(Piece piece, List<PoleTerms> modes, boolean withPulses, Spelling spelling) {
        Expression polynomial = withPulses && !piece.pulses().isEmpty()
                ? spelling.polynomial(piece.pulses(), VARIABLE, true)
                : Expressions.ZERO;
        RationalFunction delay = RationalFunction.exp(
                piece.start().multiply(RationalFunction.symbol(VARIABLE)).negate());
        return Expressions.multiply(
                delay.toExpression(),
                Expressions.add(polynomial, new ClosedForms(spelling).fractions(modes, VARIABLE, Expressions.ONE)));
    }

    @Override
    public boolean isPulse(PoleTerms mode) {
        return false;
    }

    @Override
    public Expression time() {
        return Expressions.symbol("t");
    }

    @Override
    public Text delayed(Text name, RationalFunction start) {
        Expression argument = Expressions.subtract(time(), start.toExpression());
        return Text.math(name.plain() + "(" + argument.toText() + ")", name.latex() + "(" + argument.toLatex() + ")");
    }

    @Override
    public Text pulse(Piece piece, int index) {
        return delayed(Text.math("δ" + "'".repeat(index), "\\delta" + "'".repeat(index)), piece.start());
    }
}
