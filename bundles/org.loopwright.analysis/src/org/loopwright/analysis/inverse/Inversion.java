package org.loopwright.analysis.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.wording.Spelling;

/**
 * A transform taken apart for inversion: pieces that each start at some time, and are sums of modes and impulses.
 * In discrete time a piece starts at a sample, and its modes are those of the transform over z.
 */
public record Inversion(String variable, List<Piece> pieces) {
    /** @param pulses the weights of δ and its derivatives; in discrete time, of δ[k], δ[k-1] and so on */
    public record Piece(RationalFunction start, List<Mode> modes, List<RationalFunction> pulses) {}

    /** Copies the pieces. */
    public Inversion {
        pieces = List.copyOf(pieces);
    }

    /** Takes a causal transform apart; there is no finite way to do so with a delay in the denominator. */
    public static Optional<Inversion> of(RationalFunction transform, PartialFractions fractions) {
        if (fractions.variable().equals("z")) {
            return Optional.of(new Inversion("z", List.of(sampled(transform, fractions))));
        }
        if (transform.denominator().byDelay().size() > 1) {
            return Optional.empty();
        }
        List<Piece> pieces = new ArrayList<>();
        transform
                .byDelay()
                .forEach((delay, term) ->
                        pieces.add(new Piece(delay, fractions.modes(term), fractions.polynomialPart(term))));
        return Optional.of(new Inversion("s", pieces));
    }

    /** Returns when the last piece starts and, in discrete time, the last pulse is over. */
    public RationalFunction lastStart() {
        Piece last = pieces.isEmpty()
                ? new Piece(RationalFunction.ZERO, List.of(), List.of())
                : pieces.get(pieces.size() - 1);
        return isDiscrete() ? last.start().add(RationalFunction.of(last.pulses().size())) : last.start();
    }

    /** Returns whether the transform is in z. */
    public boolean isDiscrete() {
        return variable.equals("z");
    }

    /** Returns the sum of all modes, which is the signal from {@link #lastStart} on, at a time or at a sample's index. */
    public Expression sum(Spelling spelling, Expression time) {
        return Expressions.sum(pieces.stream()
                .map(piece -> of(piece, piece.modes(), spelling, time))
                .toList());
    }

    /** Returns some modes of a piece at a time, or at a sample's index. */
    public Expression of(Piece piece, List<Mode> modes, Spelling spelling, Expression time) {
        ClosedForms forms = new ClosedForms(spelling);
        Expression local = Expressions.subtract(time, piece.start().toExpression());
        return isDiscrete() ? forms.sequence(modes, local) : forms.function(modes, local);
    }

    /** A whole delay is taken out first, since as poles at 0 it would make huge pulses that cancel the modes. */
    private static Piece sampled(RationalFunction transform, PartialFractions fractions) {
        RationalFunction z = RationalFunction.symbol("z");
        if (transform.numeratorDegree("z") > transform.denominatorDegree("z")) {
            throw new InputException("The system is not causal, so it has no response.");
        }
        RationalFunction overZ = transform.divide(z);
        List<RationalFunction> below = overZ.denominator().coefficients("z");
        int atOrigin = (int) below.stream().takeWhile(RationalFunction::isZero).count();
        int delay = Math.min(atOrigin, transform.denominatorDegree("z") - transform.numeratorDegree("z"));
        List<Mode> modes = fractions.modes(overZ.multiply(z.pow(delay)));
        List<RationalFunction> pulses = modes.stream()
                .filter(mode -> mode.pole().isZero())
                .flatMap(mode -> mode.coefficients().stream())
                .map(ExactComplex::re)
                .toList();
        return new Piece(RationalFunction.of(delay), modes, pulses);
    }
}
