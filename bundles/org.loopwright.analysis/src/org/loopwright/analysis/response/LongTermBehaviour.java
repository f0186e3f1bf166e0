package org.loopwright.analysis.response;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.axis.AxisCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.inverse.PartialFractions;

/** What becomes of a signal in the long run, as the poles of its transform decide. */
public enum LongTermBehaviour {
    /** It has a final value: the condition of the final-value theorem holds. */
    SETTLES,
    /** It grows as a power of t. */
    DRIFTS,
    /** It has poles on the stability boundary other than that of a constant. */
    OSCILLATES,
    /** It has poles beyond the boundary. */
    DIVERGES,
    /** Delays put poles too close to the boundary to tell. */
    UNKNOWN;

    /** Returns the behaviour of the signal whose transform, in numbers, this is, given its leading term. */
    public static LongTermBehaviour of(RationalFunction transform, LeadingTerm leading, PartialFractions fractions) {
        // Delays in the numerator can cancel a pole at 0 without a common factor, as they do in a hold.
        int atRest = leading.denominatorOrder();
        PoleCount count = count(transform.denominator(), fractions);
        if (count.isUndecided()) {
            return UNKNOWN;
        }
        if (count.unstable() > 0) {
            return DIVERGES;
        }
        int cancelled = count.boundary() > atRest && transform.hasDelay()
                ? DelayedQuotient.of(transform).cancelledOnAxis()
                : 0;
        return count.boundary() > atRest + cancelled
                ? count.exact() ? OSCILLATES : UNKNOWN
                : leading.order() < -1 ? DRIFTS : SETTLES;
    }

    private static PoleCount count(RationalFunction denominator, PartialFractions fractions) {
        if (denominator.hasDelay()) {
            AxisCount count = QuasiPolynomial.of(denominator).count();
            return new PoleCount(count.unstable(), count.boundary(), count.exact());
        }
        int[] bySide = new int[Boundary.Side.values().length];
        for (Root root : fractions
                .roots(Polynomial.of(denominator, fractions.variable()))
                .roots()) {
            bySide[root.side().ordinal()] += root.multiplicity() * (root.isReal() ? 1 : 2);
        }
        return new PoleCount(bySide[Boundary.Side.BEYOND.ordinal()], bySide[Boundary.Side.ON.ordinal()], true);
    }
}
