package org.loopwright.algebra.polynomial;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.numeric.AberthIteration;

/**
 * Solves 1 + Σ Wⱼ / (x - zⱼ) = 0, which has the roots of the polynomial and is well conditioned near the centres z. The
 * unknowns are the steps dᵢ = xᵢ - zᵢ.
 */
final class SecularEquation extends AberthIteration {
    private static final int MOST_SWEEPS = 60;

    /** A few roundings of a double. */
    private static final double NOISE = 0x1p-50;

    private final double[][] differenceRe;
    private final double[][] differenceIm;
    private final double[] weightRe;
    private final double[] weightIm;

    SecularEquation(int count) {
        super(count);
        differenceRe = new double[count][count];
        differenceIm = new double[count][count];
        weightRe = new double[count];
        weightIm = new double[count];
    }

    /** Sets zᵢ - zₖ. */
    void setDifference(int i, int k, double re, double im) {
        differenceRe[i][k] = re;
        differenceIm[i][k] = im;
    }

    void setWeight(int i, double re, double im) {
        weightRe[i] = re;
        weightIm[i] = im;
    }

    double stepRe(int i) {
        return offsetRe[i];
    }

    double stepIm(int i) {
        return offsetIm[i];
    }

    /** Finds the steps of the chosen centres; the others stay. They need not settle, since the discs judge them. */
    void solve(boolean[] chosen) {
        Arrays.fill(offsetRe, 0);
        Arrays.fill(offsetIm, 0);
        iterate(chosen, MOST_SWEEPS, NOISE, 0);
    }

    @Override
    protected double apartRe(int i, int k) {
        return differenceRe[i][k];
    }

    @Override
    protected double apartIm(int i, int k) {
        return differenceIm[i][k];
    }

    /** The polynomial is g Π(x - zₖ) with g = d (1 + S) + Wᵢ, where the product and the sum S are over the other centres. */
    @Override
    protected Complex logarithmicSlope(int i) {
        double re = offsetRe[i];
        double im = offsetIm[i];
        double sumRe = 1;
        double sumIm = 0;
        double sumSize = 1;
        double slopeRe = 0;
        double slopeIm = 0;
        double pullRe = 0;
        double pullIm = 0;
        for (int k = 0; k < offsetRe.length; k++) {
            if (k != i) {
                invert(differenceRe[i][k] + re, differenceIm[i][k] + im);
                double termRe = weightRe[k] * inverseRe - weightIm[k] * inverseIm;
                double termIm = weightRe[k] * inverseIm + weightIm[k] * inverseRe;
                sumRe += termRe;
                sumIm += termIm;
                sumSize += Math.abs(termRe) + Math.abs(termIm);
                slopeRe -= termRe * inverseRe - termIm * inverseIm;
                slopeIm -= termRe * inverseIm + termIm * inverseRe;
                pullRe += inverseRe;
                pullIm += inverseIm;
            }
        }
        double valueRe = re * sumRe - im * sumIm + weightRe[i];
        double valueIm = re * sumIm + im * sumRe + weightIm[i];
        if (Math.abs(valueRe) + Math.abs(valueIm) <= NOISE * (Math.abs(re) + Math.abs(im)) * sumSize) {
            return Complex.NaN;
        }
        double riseRe = sumRe + re * slopeRe - im * slopeIm;
        double riseIm = sumIm + re * slopeIm + im * slopeRe;
        invert(valueRe, valueIm);
        return new Complex(
                riseRe * inverseRe - riseIm * inverseIm + pullRe, riseRe * inverseIm + riseIm * inverseRe + pullIm);
    }
}
