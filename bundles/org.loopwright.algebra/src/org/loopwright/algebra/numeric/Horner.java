package org.loopwright.algebra.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;

/**
 * Horner's rule in fixed point, with the precision doubled until the result has enough good bits or is exact.
 *
 * <p>The unit of step i is chosen so that its rounding error, once multiplied by xⁱ, is at most three times the unit of
 * the result. The numbers thus stay as long as the cancellation demands, whatever the degree.
 */
public final class Horner {
    /** A little more than a double holds. */
    public static final int DOUBLE_BITS = 56;

    private static final int FIRST_PRECISION = 192;
    private static final int SPARE_BITS = 8;

    /** Each step of Newton's method doubles the good bits, so this is far more than any precision needs. */
    private static final int MOST_STEPS = 40;

    private Horner() {}

    /** Returns the value of a polynomial, given by rising power, right to so many bits whatever cancels. */
    public static BigComplex value(BigInteger[] coefficients, BigComplex x, int goodBits) {
        if (x.isZero()) {
            return BigComplex.exactly(coefficients[0], BigInteger.ZERO, 0);
        }
        double bitsOfX = x.log2();
        double largestTerm = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i].signum() != 0) {
                largestTerm = Math.max(largestTerm, coefficients[i].bitLength() + i * bitsOfX);
            }
        }
        int errorBits = Integer.SIZE - Integer.numberOfLeadingZeros(4 * coefficients.length);
        // The exact value is a whole multiple of two to this power.
        long exactUnit =
                (long) Math.min(0, x.exponent() + x.re().or(x.im()).getLowestSetBit()) * (coefficients.length - 1);
        // A long x is beside a root, where all its bits cancel and about one more for each power.
        int least = x.bits() + goodBits;
        int first = least <= FIRST_PRECISION ? FIRST_PRECISION : least + errorBits + coefficients.length;
        for (int precision = first; ; precision *= 2) {
            Cancellation.check();
            int unit = (int) largestTerm - precision;
            BigComplex value = value(coefficients, x, unit, bitsOfX);
            if (!value.isZero() && value.size() > unit + errorBits + goodBits) {
                return value;
            }
            if (unit + errorBits + goodBits + 2 < exactUnit) {
                return BigComplex.exactly(0, 0);
            }
        }
    }

    /**
     * Returns a simple root, right to so many bits or more, by Newton's method at a precision that doubles with each
     * step. The start must have been proved far closer to that root than to any other.
     */
    public static BigComplex polishRoot(BigInteger[] coefficients, BigComplex start, int bits) {
        BigInteger[] derivative = new BigInteger[coefficients.length - 1];
        Arrays.setAll(derivative, i -> coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L)));
        BigComplex point = start;
        BigComplex slope = start;
        int expected = DOUBLE_BITS;
        for (int step = 0; step < MOST_STEPS; step++) {
            int gain = Math.max(DOUBLE_BITS, Math.min(expected, bits - expected) + SPARE_BITS);
            BigComplex value = value(coefficients, point, gain);
            if (value.isZero()) {
                return point;
            }
            // A step that only confirms the root can do with the slope of the one before.
            slope = step > 0 && expected > bits
                    ? slope
                    : value(derivative, point, gain).withBits(gain);
            BigComplex move = value.withBits(gain).divide(slope);
            int known = point.size() - move.size();
            if (known > bits) {
                return point;
            }
            expected = known + gain;
            point = point.withBits(Math.max(point.bits(), expected + SPARE_BITS))
                    .subtract(move);
        }
        throw new ConvergenceException("Newton's method did not settle on a root of a polynomial.");
    }

    private static BigComplex value(BigInteger[] coefficients, BigComplex x, int unitOfResult, double bitsOfX) {
        BigInteger re = BigInteger.ZERO;
        BigInteger im = BigInteger.ZERO;
        int unit = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            int next = (int) Math.floor(unitOfResult - i * bitsOfX);
            int shift = unit + x.exponent() - next;
            BigInteger nextRe =
                    re.multiply(x.re()).subtract(im.multiply(x.im())).shiftLeft(shift);
            im = re.multiply(x.im()).add(im.multiply(x.re())).shiftLeft(shift);
            re = nextRe.add(coefficients[i].shiftLeft(-next));
            unit = next;
        }
        return BigComplex.exactly(re, im, unit);
    }
}
