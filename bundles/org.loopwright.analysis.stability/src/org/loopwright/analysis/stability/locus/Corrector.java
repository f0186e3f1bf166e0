package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.WideComplex;

/**
 * Moves approximate closed-loop poles onto the true ones by the Ehrlich-Aberth iteration, at O(n²) a sweep. The loop is
 * evaluated from its poles and zeros and its gain by its logarithm, so high orders neither cancel nor overflow.
 */
final class Corrector {
    private static final int MOST_SWEEPS = 40;
    private static final double TOLERANCE = 1e-9;
    private static final double NUDGE = 1e-7;

    private final List<Root> poles;
    private final List<Root> zeros;
    private final WideComplex leadingRatio;
    private final double floor;

    /** Below the floor, sizes count as zero. */
    Corrector(Locus locus, double floor) {
        poles = locus.poles();
        zeros = locus.zeros();
        leadingRatio = locus.leadingRatio();
        this.floor = floor;
    }

    /** The roots at a gain, from guesses for all of them; nothing if they do not settle. */
    Optional<List<Complex>> correct(List<Complex> guesses, double logGain) {
        int exponent = (int) (logGain / Math.log(2));
        WideComplex gain =
                leadingRatio.multiply(new WideComplex(Math.exp(logGain - exponent * Math.log(2)), 0, exponent));
        List<Complex> points = new ArrayList<>();
        for (Complex guess : guesses) {
            // Without a nudge, real guesses could never turn complex, nor equal ones part.
            double angle = 1 + 2.4 * points.size();
            points.add(
                    guess.add(new Complex(Math.cos(angle), Math.sin(angle)).multiply(NUDGE * (size(guess) + floor))));
        }
        boolean[] settled = new boolean[points.size()];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Cancellation.check();
            boolean all = true;
            for (int i = 0; i < settled.length; i++) {
                if (!settled[i]) {
                    Complex step = step(points, i, gain);
                    // A step is not finite on a pole or a zero, which the root is then too near to be told from.
                    boolean finite = Double.isFinite(size(step));
                    settled[i] = !finite || size(step) <= TOLERANCE * (size(points.get(i)) + floor);
                    points.set(i, finite ? points.get(i).subtract(step) : points.get(i));
                    all &= settled[i];
                }
            }
            if (all) {
                return Optional.of(points);
            }
        }
        return Optional.empty();
    }

    /** With L the loop, the logarithmic slope of A + kB is (A'/A + L B'/B)/(1 + L). */
    private Complex step(List<Complex> points, int index, WideComplex gain) {
        Complex s = points.get(index);
        double[] ofPoles = new double[2];
        double[] ofZeros = new double[2];
        double[] ofOthers = new double[2];
        WideComplex wide = gain.multiply(product(zeros, s, ofZeros)).divide(product(poles, s, ofPoles));
        int exponent = Math.min(wide.exponent(), Double.MAX_EXPONENT / 4);
        Complex loop = new Complex(Math.scalb(wide.re(), exponent), Math.scalb(wide.im(), exponent));
        for (int k = 0; k < points.size(); k++) {
            if (k != index) {
                addInverse(
                        s.getReal() - points.get(k).getReal(),
                        s.getImaginary() - points.get(k).getImaginary(),
                        1,
                        ofOthers);
            }
        }
        Complex value = loop.add(1);
        Complex slope = complex(ofPoles).add(loop.multiply(complex(ofZeros)));
        return value.divide(slope.subtract(value.multiply(complex(ofOthers))));
    }

    /** The product of s − r over the roots. Its logarithmic slope is added to the array. */
    private static WideComplex product(List<Root> roots, Complex s, double[] slope) {
        double re = 1;
        double im = 0;
        int exponent = 0;
        for (Root root : roots) {
            double x = s.getReal() - root.re();
            double y = s.getImaginary() - root.im();
            addInverse(x, y, root.multiplicity(), slope);
            for (int i = 0; i < root.multiplicity(); i++) {
                double next = re * x - im * y;
                im = re * y + im * x;
                re = next;
                int shift = Math.getExponent(Math.abs(re) + Math.abs(im));
                if (Math.abs(shift) > Double.MAX_EXPONENT / 4) {
                    re = Math.scalb(re, -shift);
                    im = Math.scalb(im, -shift);
                    exponent += shift;
                }
            }
        }
        return new WideComplex(re, im, exponent);
    }

    private static void addInverse(double re, double im, int times, double[] sum) {
        double factor = times / (re * re + im * im);
        sum[0] += re * factor;
        sum[1] -= im * factor;
    }

    private static Complex complex(double[] parts) {
        return new Complex(parts[0], parts[1]);
    }

    private static double size(Complex value) {
        return Math.abs(value.getReal()) + Math.abs(value.getImaginary());
    }
}
