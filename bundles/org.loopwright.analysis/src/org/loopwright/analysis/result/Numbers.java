package org.loopwright.analysis.result;

import java.math.BigDecimal;
import java.math.MathContext;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.algebra.units.Quantity;

/** Spells numbers for people, the same in every locale. */
public final class Numbers {
    private static final int DIGITS = 5;
    /** In seconds. From here up, a time has at most one zero after its point. */
    private static final double SHORT_TIME = 0.01;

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

    /** Returns a number with its unit. Degrees follow with no space, short times get a prefix, and rad/s become the {@link FrequencyUnit#shown()}. */
    public static String format(double number, String unit) {
        if (Double.isNaN(number) || unit.isEmpty()) {
            return format(number);
        }
        if (unit.equals(FrequencyUnit.RADIANS_PER_SECOND.symbol())) {
            return frequency(number, DIGITS);
        }
        if (unit.equals("s") && Math.abs(number) < SHORT_TIME) {
            return withPrefix(number, DIGITS, unit);
        }
        return format(number) + (unit.equals("°") ? "" : " ") + unit;
    }

    /** Returns a frequency, given in rad/s, in the {@link FrequencyUnit#shown()}. */
    public static String frequency(double radiansPerSecond, int digits) {
        return FrequencyUnit.shown().format(radiansPerSecond, digits);
    }

    static String withPrefix(double number, int digits, String unit) {
        if (!Double.isFinite(number)) {
            return format(number) + " " + unit;
        }
        // Rounded first, so that 999.999 Hz becomes 1 kHz.
        Quantity multiple = Quantities.multipleFor(new BigDecimal(number, new MathContext(digits)).doubleValue(), unit);
        return format(number / Double.parseDouble(multiple.value()), digits) + " " + multiple.unit();
    }

    /** Returns a complex number such as "-1 + 2j", leaving out a part that is zero. */
    public static String complex(double re, double im) {
        if (im == 0) {
            return format(re);
        }
        return re == 0 ? format(im) + "j" : format(re) + (im < 0 ? " - " : " + ") + format(Math.abs(im)) + "j";
    }
}
