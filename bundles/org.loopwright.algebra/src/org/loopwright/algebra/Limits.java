package org.loopwright.algebra;

import java.util.Locale;

/** The sizes past which input is refused, so that no expression exhausts the memory, the stack or the user. */
public final class Limits {
    /** Characters in one expression. */
    public static final int LENGTH = 5_000_000;
    /** Brackets inside brackets. */
    public static final int NESTING = 200;
    /** The size of an exponent, and the degree of a result in any one symbol. */
    public static final int EXPONENT = 10_000;
    /** Digits in one typed number. */
    public static final int TYPED_DIGITS = 20_000;
    /** Digits in one computed number. */
    public static final int DIGITS = 100_000;
    /** Terms in one expanded polynomial. */
    public static final int TERMS = 200_000;
    /** Terms times symbols in one expanded polynomial: every term stores a power of every symbol. */
    public static final int CELLS = 25_000_000;
    /** Products of terms in one multiplication; long coefficients count several times. */
    public static final int PRODUCTS = 30_000_000;
    /** Rows or columns of a typed matrix. */
    public static final int MATRIX_SIZE = 500;

    private Limits() {}

    /** Refuses a polynomial with this many terms in this many symbols if it is too large to hold. */
    public static void checkExpansion(double terms, int symbols) {
        if (terms > TERMS) {
            throw exceeded("The result is too large to expand", TERMS, "terms");
        }
        if (terms * symbols > CELLS) {
            throw exceeded("The result is too large to expand", CELLS, "terms times symbols");
        }
    }

    /** The refusal "{@code what}: the limit is {@code limit} {@code unit}." */
    public static LimitException exceeded(String what, long limit, String unit) {
        return new LimitException(message(what, limit, unit));
    }

    /** The message of {@link #exceeded}, for a refusal that also has a place. */
    public static String message(String what, long limit, String unit) {
        return String.format(Locale.ROOT, "%s: the limit is %,d%s.", what, limit, unit.isEmpty() ? "" : " " + unit);
    }
}
