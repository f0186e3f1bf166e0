package org.loopwright.algebra.numeric;

/** The tolerances that several methods share. Each is a share of the size of what is compared, never an amount. */
public final class Tolerances {
    /** A few units in the last place of a double, which is as closely as a search can locate anything. */
    public static final double LAST_PLACES = 1e-15;

    /** What rounding adds up to over some thousands of operations. Results that differ by less are the same. */
    public static final double ROUNDING = 1e-12;

    /** Well above rounding, yet far below the six digits that results show. A feature smaller than this is noise. */
    public static final double INVISIBLE = 1e-9;

    private Tolerances() {}

    /** Returns whether two results are equal but for {@link #ROUNDING}. */
    public static boolean same(double first, double second) {
        return first == second || Math.abs(first - second) <= ROUNDING * Math.min(Math.abs(first), Math.abs(second));
    }
}
