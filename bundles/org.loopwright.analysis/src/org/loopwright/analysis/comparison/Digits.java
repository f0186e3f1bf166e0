package org.loopwright.analysis.comparison;

import java.math.MathContext;
import java.math.RoundingMode;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.result.Numbers;

/** How the numbers of a controller are rounded. */
public final class Digits {
    /** The significant digits of a number in a block. */
    public static final int DRAWN = 5;

    /** The significant digits, in JSON, of a number that comes from root finding. */
    public static final int FULL = 12;

    private static final int SHORT_TEXT = 7;

    private Digits() {}

    /** Rounds a constant, unless it is as short as 7/3 already. Anything with symbols stays. */
    public static RationalFunction round(RationalFunction value, int digits) {
        return !value.isConstant() || isShort(value)
                ? value
                : RationalFunction.of(value.approximateConstants().toRational().round(digits));
    }

    /** Rounds a constant away from zero, so that a gain stays large enough. */
    public static RationalFunction roundUp(RationalFunction value) {
        if (isShort(value)) {
            return value;
        }
        MathContext upwards = new MathContext(DRAWN, RoundingMode.UP);
        return RationalFunction.of(
                Rational.of(value.approximateConstants().toRational().toBigDecimal(upwards)));
    }

    /** Returns a decimal for a message. */
    public static String brief(double value) {
        return Numbers.format(value, 4);
    }

    /** Returns a frequency with its unit, for a message. */
    public static String frequency(double radiansPerSecond) {
        return Numbers.frequency(radiansPerSecond, 4);
    }

    /** Returns an angle for a message. */
    public static String degrees(double value) {
        return brief(value) + "°";
    }

    private static boolean isShort(RationalFunction value) {
        return value.isRational() && value.toExplicitText().length() <= SHORT_TEXT;
    }
}
