package org.loopwright.analysis.inverse;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.Spelling;

/** A transform taken apart for inversion: pieces that each start at some time, and are sums of modes and impulses. */
public sealed interface Inversion permits LaplaceInversion, SampledInversion {
    /** @param pulses the weights of δ and its derivatives; in discrete time, of δ[k], δ[k-1] and so on */
    record Piece(RationalFunction start, List<PoleTerms> modes, List<RationalFunction> pulses) {}

    /** Takes a causal transform apart; there is no finite way to do so with a delay in the denominator. */
    static Optional<Inversion> of(RationalFunction transform, PartialFractions fractions) {
        return fractions.variable().equals(SampledInversion.VARIABLE)
                ? Optional.of(SampledInversion.of(transform, fractions))
                : LaplaceInversion.of(transform, fractions);
    }

    /** Returns the pieces, by rising start. */
    List<Piece> pieces();

    /** Returns when the last piece starts and, in discrete time, the last pulse is over. */
    RationalFunction lastStart();

    /** Returns some modes of a piece at a time, or at a sample's index. */
    Expression of(Piece piece, List<PoleTerms> modes, Spelling spelling, Expression time);

    /** Returns the transform of some modes of a piece as partial fractions, with or without the piece's pulses. */
    Expression fractions(Piece piece, List<PoleTerms> modes, boolean withPulses, Spelling spelling);

    /** Returns whether a mode stands for pulses, which the piece lists too. */
    boolean isPulse(PoleTerms mode);

    /** Returns t, or the sample number k. */
    Expression time();

    /** Returns a signal such as u(t - 2) or u[k - 2] from its name and its start. */
    Text delayed(Text name, RationalFunction start);

    /** Returns the unit pulse that goes with one of a piece's weights. */
    Text pulse(Piece piece, int index);

    /** Returns the sum of all modes, which is the signal from {@link #lastStart} on, at a time or at a sample's index. */
    default Expression sum(Spelling spelling, Expression time) {
        return Expressions.sum(pieces().stream()
                .map(piece -> of(piece, piece.modes(), spelling, time))
                .toList());
    }
}
