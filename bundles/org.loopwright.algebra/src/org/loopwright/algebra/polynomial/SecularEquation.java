package org.loopwright.algebra.polynomial;

import java.util.Arrays;
import org.loopwright.algebra.Cancellation;

/**
 * Solves 1 + Σ Wⱼ / (x - zⱼ) = 0, which has the roots of the polynomial, by the Ehrlich-Aberth iteration in doubles.
 * The unknowns are the steps dᵢ = xᵢ - zᵢ, and only differences of the centres z appear, so roots may be closer
 * together than doubles could tell apart.
 */
final class SecularEquation {
    private static final int MOST_SWEEPS = 60;
    private static final double NOISE = 0x1p-50;

    private final double[][] differenceRe;
    private final double[][] differenceIm;
    private final double[] weightRe;
    private final double[] weightIm;
    private final double[] stepRe;
    private final double[] stepIm;
    /** The result of {@link #invert}, kept here so that the inner loop allocates nothing. */
    private double inverseRe;

    private double inverseIm;

    SecularEquation(int count) {
        differenceRe = new double[count][count];
        differenceIm = new double[count][count];
        weightRe = new double[count];
        weightIm = new double[count];
        stepRe = new double[count];
        stepIm = new double[count];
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
        return stepRe[i];
    }

    double stepIm(int i) {
        return stepIm[i];
    }

    /** Finds the steps of the chosen centres; the others stay. */
    void solve(boolean[] chosen) {
        Arrays.fill(stepRe, 0);
        Arrays.fill(stepIm, 0);
        boolean[] moving = chosen.clone();
        boolean any = true;
        for (int sweep = 0; any && sweep < MOST_SWEEPS; sweep++) {
            Cancellation.check();
            any = false;
            for (int i = 0; i < moving.length; i++) {
                moving[i] = moving[i] && improve(i);
                any |= moving[i];
            }
        }
    }

    /**
     * One Aberth step on g = d (1 + S) + Wᵢ, where S is the sum over the other centres. Returns false once g is lost in
     * rounding errors.
     */
    private boolean improve(int i) {
        double re = stepRe[i];
        double im = stepIm[i];
        double sumRe = 1;
        double sumIm = 0;
        double sumSize = 1;
        double slopeRe = 0;
        double slopeIm = 0;
        double pullRe = 0;
        double pullIm = 0;
        for (int k = 0; k < stepRe.length; k++) {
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
                invert(differenceRe[i][k] + re - stepRe[k], differenceIm[i][k] + im - stepIm[k]);
                pullRe -= inverseRe;
                pullIm -= inverseIm;
            }
        }
        double valueRe = re * sumRe - im * sumIm + weightRe[i];
        double valueIm = re * sumIm + im * sumRe + weightIm[i];
        if (Math.abs(valueRe) + Math.abs(valueIm) <= NOISE * (Math.abs(re) + Math.abs(im)) * sumSize) {
            return false;
        }
        // The step is g / (g' + g pull).
        invert(
                sumRe + re * slopeRe - im * slopeIm + valueRe * pullRe - valueIm * pullIm,
                sumIm + re * slopeIm + im * slopeRe + valueRe * pullIm + valueIm * pullRe);
        double changeRe = valueRe * inverseRe - valueIm * inverseIm;
        double changeIm = valueRe * inverseIm + valueIm * inverseRe;
        if (!Double.isFinite(changeRe + changeIm)) {
            return false;
        }
        stepRe[i] -= changeRe;
        stepIm[i] -= changeIm;
        return Math.abs(changeRe) + Math.abs(changeIm) > NOISE * (Math.abs(re) + Math.abs(im));
    }

    private void invert(double re, double im) {
        double norm = re * re + im * im;
        double scale = norm > 1e-290 && norm < 1e290 ? 1 : 1 / (Math.abs(re) + Math.abs(im));
        double factor = scale == 1 ? 1 / norm : scale / (re * scale * (re * scale) + im * scale * (im * scale));
        inverseRe = re * scale * factor;
        inverseIm = -im * scale * factor;
    }
}
