package org.loopwright.views.parameters;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.loopwright.model.snapshot.Parameter;

/**
 * The values along a slider: whole multiples of a round step, so that each is a short, exact decimal.
 *
 * @param step 1, 2 or 5 times a power of ten
 */
record SliderRange(double low, double high, BigDecimal step) {
    private static final int MOST_STEPS = 400;
    private static final double HEADROOM = 4;
    private static final double DEFAULT_SPAN = 10;

    /** Takes the limits that a parameter has, and chooses the others round its value. The value is always inside. */
    static SliderRange of(Parameter parameter) {
        OptionalDouble minimum = ParameterValues.number(parameter.minimum());
        OptionalDouble maximum = ParameterValues.number(parameter.maximum());
        double value = ParameterValues.number(parameter.value()).orElse(minimum.orElse(Math.min(0, maximum.orElse(0))));
        double reach =
                value == 0 ? DEFAULT_SPAN : roundUp(HEADROOM * Math.abs(value)).doubleValue();
        double low = Math.min(value, minimum.orElse(value < 0 ? -reach : 0));
        double high = Math.max(value, maximum.orElse(value < 0 ? 0 : reach));
        if (high <= low) {
            high = low + reach;
        }
        return new SliderRange(low, high, roundUp((high - low) / MOST_STEPS));
    }

    /** The position of the slider's far end; the near end is 0. */
    int positions() {
        return multiple(high, RoundingMode.CEILING).subtract(first()).intValue();
    }

    int positionOf(double value) {
        return multiple(value, RoundingMode.HALF_EVEN).subtract(first()).intValue();
    }

    String valueAt(int position) {
        return first().add(BigDecimal.valueOf(position))
                .multiply(step)
                .max(BigDecimal.valueOf(low))
                .min(BigDecimal.valueOf(high))
                .stripTrailingZeros()
                .toPlainString();
    }

    boolean contains(double value) {
        return low <= value && value <= high;
    }

    private BigDecimal first() {
        return multiple(low, RoundingMode.FLOOR);
    }

    private BigDecimal multiple(double value, RoundingMode rounding) {
        return BigDecimal.valueOf(value).divide(step, 0, rounding);
    }

    private static BigDecimal roundUp(double positive) {
        BigDecimal exact = BigDecimal.valueOf(positive);
        int exponent = exact.precision() - exact.scale() - 1;
        double leading = exact.scaleByPowerOfTen(-exponent).doubleValue();
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
    }
}
