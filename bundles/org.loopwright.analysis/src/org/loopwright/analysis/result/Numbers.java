package org.loopwright.analysis.result;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers for people, the same in every locale. */
public final class Numbers {
    private static final int DIGITS = 5;
    private static final int LARGEST_PLAIN_EXPONENT = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Numbers() {}

    /** Rounds to five significant digits, with no trailing zeros. Infinity is "∞" and NaN is "none". */
    public static String format(double number) {
        return format(number, DIGITS);
    }

    /** Rounds to some significant digits, with no trailing zeros. */
    public static String format(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "none" : number > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < LARGEST_PLAIN_EXPONENT) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a number with its unit; degrees follow with no space. */
    public static String format(double number, String unit) {
        if (Double.isNaN(number) || unit.isEmpty()) {
            return format(number);
        }
        return format(number) + (unit.equals("°") ? "" : " ") + unit;
    }

    /** Returns a complex number such as "-1 + 2j", leaving out a part that is zero. */
    public static String complex(double re, double im) {
        if (im == 0) {
            return format(re);
        }
        return re == 0 ? format(im) + "j" : format(re) + (im < 0 ? " - " : " + ") + format(Math.abs(im)) + "j";
    }
}
