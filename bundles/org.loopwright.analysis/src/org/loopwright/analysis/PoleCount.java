package org.loopwright.analysis;

/**
 * How many roots, counted by multiplicity, lie beyond and on the stability boundary.
 *
 * @param unstable a whole number; infinite if delays put an endless chain there, and NaN if that cannot be decided
 * @param exact false if a root counts as on the boundary because doubles cannot tell it from there; only with delays
 * @param wellPosed false if closing the loops puts a pole at infinity, which the two counts leave out
 */
public record PoleCount(double unstable, int boundary, boolean exact, boolean wellPosed) {
    /** For the roots of a function, with none at infinity. */
    public PoleCount(double unstable, int boundary, boolean exact) {
        this(unstable, boundary, exact, true);
    }

    /** Returns whether every root is known to lie strictly inside the stable region. */
    public boolean isStable() {
        return wellPosed && unstable == 0 && boundary == 0;
    }

    /** Returns whether endlessly many roots are unstable. */
    public boolean isEndless() {
        return Double.isInfinite(unstable);
    }

    /** Returns whether stability is unknown, because the roots could not be counted. */
    public boolean isUndecided() {
        return wellPosed && Double.isNaN(unstable);
    }
}
