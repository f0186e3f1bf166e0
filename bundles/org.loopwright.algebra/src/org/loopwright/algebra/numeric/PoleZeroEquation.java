package org.loopwright.algebra.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Solves Π(s − pole) + k Π(s − zero) = 0 from guesses for all its roots, as a root locus does from one gain to the next.
 * The products are never expanded and the gain comes as its logarithm, so high orders neither cancel nor overflow. The
 * roots are not proved.
 */
public final class PoleZeroEquation {
    private static final int MOST_SWEEPS = 40;

    /** Without a nudge by this share, real guesses could never turn complex, nor equal ones part. */
    private static final double NUDGE = 1e-7;

    /** The golden angle, so that no two nudges point the same way. */
    private static final double TURN = 2.4;

    private static final int LARGEST_EXPONENT = Double.MAX_EXPONENT / 4;

    private final Complex[] poles;
    private final Complex[] zeros;
    private final double floor;

    /**
     * Takes each pole and zero as often as it is repeated.
     *
     * @param floor the size below which a root counts as zero
     */
    public PoleZeroEquation(List<Complex> poles, List<Complex> zeros, double floor) {
        this.poles = poles.toArray(Complex[]::new);
        this.zeros = zeros.toArray(Complex[]::new);
        this.floor = floor;
    }

    /**
     * Returns the roots in the order of their guesses, or nothing if they do not settle.
     *
     * @param logGain the natural logarithm of |k|
     * @param negative whether k is below 0
     */
    public Optional<List<Complex>> refine(List<Complex> guesses, double logGain, boolean negative) {
        return new AtGain(guesses, logGain, negative).solve();
    }

    private final class AtGain extends AberthIteration {
        private final int gainExponent;
        private final double gainFactor;

        /** The exponent that {@link #product} has taken out of its result. */
        private int exponent;

        /** The logarithmic slope of the latest {@link #product}. */
        private Complex slope = Complex.ZERO;

        AtGain(List<Complex> guesses, double logGain, boolean negative) {
            super(guesses.size());
            gainExponent = (int) (logGain / Math.log(2));
            gainFactor = (negative ? -1 : 1) * Math.exp(logGain - gainExponent * Math.log(2));
            for (int i = 0; i < offsetRe.length; i++) {
                Complex guess = guesses.get(i);
                double nudge = NUDGE * (Math.abs(guess.getReal()) + Math.abs(guess.getImaginary()) + floor);
                offsetRe[i] = guess.getReal() + nudge * Math.cos(1 + TURN * i);
                offsetIm[i] = guess.getImaginary() + nudge * Math.sin(1 + TURN * i);
            }
        }

        Optional<List<Complex>> solve() {
            boolean[] all = new boolean[offsetRe.length];
            Arrays.fill(all, true);
            return iterate(all, MOST_SWEEPS, Tolerances.INVISIBLE, floor)
                    ? Optional.of(IntStream.range(0, all.length)
                            .mapToObj(i -> new Complex(offsetRe[i], offsetIm[i]))
                            .toList())
                    : Optional.empty();
        }

        /** With the loop L = kB/A, the logarithmic slope of A + kB is (A'/A + L B'/B)/(1 + L). */
        @Override
        protected Complex logarithmicSlope(int index) {
            Complex above = product(zeros, index);
            Complex slopeAbove = slope;
            int exponentAbove = exponent;
            Complex ratio = above.divide(product(poles, index)).multiply(gainFactor);
            Complex loop = ratio.scalb(Math.min(gainExponent + exponentAbove - exponent, LARGEST_EXPONENT));
            Complex value = loop.add(1);
            return value.isZero()
                    ? Complex.NaN
                    : slope.add(loop.multiply(slopeAbove)).divide(value);
        }

        /** Returns the product of s − r over the roots, scaled to about 1. */
        private Complex product(Complex[] roots, int index) {
            double re = 1;
            double im = 0;
            double slopeRe = 0;
            double slopeIm = 0;
            exponent = 0;
            for (int k = 0; k < roots.length; k++) {
                double x = offsetRe[index] - roots[k].getReal();
                double y = offsetIm[index] - roots[k].getImaginary();
                invert(x, y);
                slopeRe += inverseRe;
                slopeIm += inverseIm;
                double next = re * x - im * y;
                im = re * y + im * x;
                re = next;
                int shift = Math.getExponent(Math.abs(re) + Math.abs(im));
                if (Math.abs(shift) > LARGEST_EXPONENT || k == roots.length - 1) {
                    re = Math.scalb(re, -shift);
                    im = Math.scalb(im, -shift);
                    exponent += shift;
                }
            }
            slope = new Complex(slopeRe, slopeIm);
            return new Complex(re, im);
        }
    }
}
