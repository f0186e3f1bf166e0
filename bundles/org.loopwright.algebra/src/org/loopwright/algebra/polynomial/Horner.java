package org.loopwright.algebra.polynomial;

import java.math.BigInteger;
import org.loopwright.algebra.Cancellation;

/**
 * Horner's rule in fixed point, with the precision doubled until the result has 56 good bits or is exact.
 *
 * <p>The unit of step i is chosen so that its rounding error, once multiplied by xⁱ, is at most three times the unit of
 * the result. The numbers thus stay as long as the cancellation demands, whatever the degree.
 */
final class Horner {
    private static final int GOOD_BITS = 56;
    private static final int FIRST_PRECISION = 192;

    private Horner() {}

    static WideComplex value(BigInteger[] coefficients, BinaryPoint x) {
        WideComplex rounded = x.rounded();
        if (rounded.isZero()) {
            return WideComplex.of(coefficients[0], BigInteger.ZERO, 0);
        }
        double bitsOfX = rounded.logAbs() / Math.log(2);
        double largestTerm = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i].signum() != 0) {
                largestTerm = Math.max(largestTerm, coefficients[i].bitLength() + i * bitsOfX);
            }
        }
        int errorBits = Integer.SIZE - Integer.numberOfLeadingZeros(4 * coefficients.length);
        // The exact value is a whole multiple of two to this power.
        long exactUnit = (long) Math.min(0, x.exponent()) * (coefficients.length - 1);
        for (int precision = FIRST_PRECISION; ; precision *= 2) {
            Cancellation.check();
            int unit = (int) largestTerm - precision;
            WideComplex value = value(coefficients, x, unit, bitsOfX);
            if (!value.isZero() && value.exponent() >= unit + errorBits + GOOD_BITS) {
                return value;
            }
            if (unit + errorBits + GOOD_BITS + 2 < exactUnit) {
                return WideComplex.ZERO;
            }
        }
    }

    private static WideComplex value(BigInteger[] coefficients, BinaryPoint x, int unitOfResult, double bitsOfX) {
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
        return WideComplex.of(re, im, unit);
    }
}
