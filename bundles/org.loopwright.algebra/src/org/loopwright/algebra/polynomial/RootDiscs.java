package org.loopwright.algebra.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.numeric.Horner;

/**
 * Discs that close in on the roots of a polynomial whose roots are simple and not zero.
 *
 * <p>For centres z₁…zₙ, the Weierstrass corrections Wᵢ = p(zᵢ) / (aₙ Π(zᵢ - zⱼ)) are computed from the exact
 * coefficients. By Gershgorin's theorem the discs of radius n|Wᵢ| hold all roots, and one each once they are disjoint.
 * The same corrections restate the polynomial in a form that is well conditioned near the centres, which
 * {@link SecularEquation} solves in doubles to give the next centres. A round costs O(n²).
 */
final class RootDiscs {
    private static final int LARGEST_EXPONENT = 950;
    private static final double SEPARATION = 4;
    /** Below this share of their size, the difference of two centres is taken from all their bits. */
    private static final double CLOSE = 0x1p-6;
    /** Keeps the first centres off the real axis and out of conjugate pairs, which they could never leave. */
    private static final double TWIST = 0.7;

    private static final double GOLDEN_ANGLE = 2.4;

    /** Roots whose sizes seem to differ by less than this share start on one circle. */
    private static final double SAME_SIZE = 1e-3;

    /** Leaves the radii of discs room within the range of doubles. */
    private static final double LARGEST_ROOT = 1e250;

    private static final int STEP_BITS = 60;

    private final BigInteger[] coefficients;
    private final WideComplex leading;
    private final int count;
    private final List<BigComplex> centres = new ArrayList<>();
    private final List<WideComplex> values = new ArrayList<>();
    private final double[] radii;
    private final double[] gaps;
    private final SecularEquation equation;

    RootDiscs(Polynomial polynomial) {
        coefficients = polynomial.whole();
        count = polynomial.degree();
        leading = wide(coefficients[count]);
        radii = new double[count];
        gaps = new double[count];
        equation = new SecularEquation(count);
        placeFirstCentres();
        centres.forEach(centre -> values.add(valueAt(centre)));
        measure();
    }

    int count() {
        return count;
    }

    BigComplex centre(int disc) {
        return centres.get(disc);
    }

    double radius(int disc) {
        return radii[disc];
    }

    /** The distance to the nearest other centre. */
    double gap(int disc) {
        return gaps[disc];
    }

    /** Whether the disc is small beside its gap. If all are, they are disjoint, and stay so when mirrored or doubled. */
    boolean isApart(int disc) {
        return 2 * SEPARATION * radii[disc] < gaps[disc];
    }

    /** Moves the chosen discs closer to their roots. */
    void refine(boolean[] chosen) {
        equation.solve(chosen);
        for (int i = 0; i < count; i++) {
            double size = Math.abs(equation.stepRe(i)) + Math.abs(equation.stepIm(i));
            if (size > 0) {
                centres.set(i, moved(centres.get(i), equation.stepRe(i), equation.stepIm(i)));
                values.set(i, valueAt(centres.get(i)));
            }
        }
        measure();
    }

    /** |z| - 1 for the centre of a disc, with full relative precision. */
    double beyondUnitCircle(int disc) {
        BigComplex centre = centres.get(disc);
        BigComplex square = centre.withBits(2 * centre.bits() + 2).multiply(centre.conjugate());
        return WideComplex.of(square.subtract(BigComplex.exactly(1, 0)))
                .divide(new WideComplex(WideComplex.of(centre).abs() + 1, 0, 0))
                .real();
    }

    /** The point after a step, rounded to the precision of that step. */
    private static BigComplex moved(BigComplex point, double stepRe, double stepIm) {
        int unit = Math.getExponent(Math.max(Math.abs(stepRe), Math.abs(stepIm))) - STEP_BITS;
        return BigComplex.exactly(
                point.re().shiftLeft(point.exponent() - unit).add(BigInteger.valueOf((long) Math.scalb(stepRe, -unit))),
                point.im().shiftLeft(point.exponent() - unit).add(BigInteger.valueOf((long) Math.scalb(stepIm, -unit))),
                unit);
    }

    private WideComplex valueAt(BigComplex point) {
        return WideComplex.of(Horner.value(coefficients, point, Horner.DOUBLE_BITS));
    }

    private static WideComplex wide(BigInteger value) {
        return WideComplex.of(BigComplex.exactly(value, BigInteger.ZERO, 0));
    }

    private void measure() {
        double[] re = centres.stream().mapToDouble(BigComplex::real).toArray();
        double[] im = centres.stream().mapToDouble(BigComplex::imaginary).toArray();
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            WideComplex weight = values.get(i).divide(distances(i, re, im));
            // One more than n covers the rounding of the product.
            radii[i] = Math.max((count + 1) * weight.abs(), Double.MIN_NORMAL);
            int exponent = Math.min(weight.exponent(), LARGEST_EXPONENT);
            equation.setWeight(i, Math.scalb(weight.re(), exponent), Math.scalb(weight.im(), exponent));
        }
    }

    /** Returns aₙ Π(zᵢ - zₖ), and notes the differences and the gap. Plain doubles do the work wherever they can. */
    private WideComplex distances(int i, double[] re, double[] im) {
        WideComplex product = leading;
        double runRe = 1;
        double runIm = 0;
        double close = CLOSE * (Math.abs(re[i]) + Math.abs(im[i]));
        gaps[i] = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double x = re[i] - re[k];
            double y = im[i] - im[k];
            double size = Math.abs(x) + Math.abs(y);
            if (size > close && isModerate(size)) {
                equation.setDifference(i, k, x, y);
                gaps[i] = Math.min(gaps[i], Math.sqrt(x * x + y * y));
                double next = runRe * x - runIm * y;
                runIm = runRe * y + runIm * x;
                runRe = next;
            } else if (k != i) {
                WideComplex difference = WideComplex.of(centres.get(i).subtract(centres.get(k)));
                equation.setDifference(i, k, difference.real(), difference.imaginary());
                gaps[i] = Math.min(gaps[i], difference.abs());
                product = product.multiply(difference);
            }
            if (!isModerate(Math.abs(runRe) + Math.abs(runIm))) {
                product = product.multiply(new WideComplex(runRe, runIm, 0));
                runRe = 1;
                runIm = 0;
            }
        }
        return product.multiply(new WideComplex(runRe, runIm, 0));
    }

    /** Whether the product of two numbers of this size is sure to stay within the range of doubles. */
    private static boolean isModerate(double size) {
        return Math.abs(Math.getExponent(size)) < Double.MAX_EXPONENT / 4;
    }

    /** Each edge of the upper hull of the points (i, log |aᵢ|) gives the size of as many roots as it is long. */
    private void placeFirstCentres() {
        double[] heights = Arrays.stream(coefficients)
                .mapToDouble(value -> wide(value).logAbs())
                .toArray();
        int from = 0;
        while (from < count) {
            int to = count;
            for (int k = count - 1; k > from; k--) {
                if ((heights[k] - heights[from]) / (k - from)
                        > (heights[to] - heights[from]) / (to - from) + SAME_SIZE) {
                    to = k;
                }
            }
            double logRadius = (heights[from] - heights[to]) / (to - from);
            if (Math.abs(logRadius) > Math.log(LARGEST_ROOT)) {
                throw new LimitException("A root is too large or too small: the limits are 1e-250 and 1e250.");
            }
            for (int k = from; k < to; k++) {
                double angle = 2 * Math.PI * (k - from) / (to - from) + TWIST + GOLDEN_ANGLE * from;
                centres.add(BigComplex.exactly(
                        Math.exp(logRadius) * Math.cos(angle), Math.exp(logRadius) * Math.sin(angle)));
            }
            from = to;
        }
    }
}
