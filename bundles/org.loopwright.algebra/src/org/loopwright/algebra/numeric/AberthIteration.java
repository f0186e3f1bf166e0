package org.loopwright.algebra.numeric;

import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Cancellation;

/**
 * Finds all roots of a polynomial at once by the Ehrlich-Aberth iteration: Newton's method, with each approximation
 * pushed away from the others. It converges cubically to simple roots, and a sweep costs O(n²).
 *
 * <p>A subclass evaluates the polynomial in a form that doubles can bear. Each approximation is an offset from a centre,
 * of which only differences appear, so roots may be closer together than doubles could tell apart.
 */
public abstract class AberthIteration {
    /** Squares between these neither overflow nor lose digits. */
    private static final double LEAST_SQUARE = 1e-290;

    private static final double LARGEST_SQUARE = 1e290;

    protected final double[] offsetRe;
    protected final double[] offsetIm;

    /** The result of {@link #invert}, kept here so that inner loops allocate nothing. */
    protected double inverseRe;

    protected double inverseIm;

    protected AberthIteration(int count) {
        offsetRe = new double[count];
        offsetIm = new double[count];
    }

    /** Returns p'/p at an approximation. It is not finite if rounding hides how far that is from its root. */
    protected abstract Complex logarithmicSlope(int index);

    /** Returns the real part of one centre minus another. */
    protected double apartRe(int index, int other) {
        return 0;
    }

    /** Returns the imaginary part of one centre minus another. */
    protected double apartIm(int index, int other) {
        return 0;
    }

    /**
     * Moves the chosen approximations until each step is below a share of the offset plus a floor.
     *
     * @return whether all of them settled
     */
    protected final boolean iterate(boolean[] chosen, int mostSweeps, double share, double floor) {
        boolean[] moving = chosen.clone();
        boolean any = true;
        for (int sweep = 0; any && sweep < mostSweeps; sweep++) {
            Cancellation.check();
            any = false;
            for (int i = 0; i < moving.length; i++) {
                moving[i] = moving[i] && step(i) > share * (Math.abs(offsetRe[i]) + Math.abs(offsetIm[i]) + floor);
                any |= moving[i];
            }
        }
        return !any;
    }

    /** Sets {@link #inverseRe} and {@link #inverseIm} to the reciprocal of a number of any size. */
    protected final void invert(double re, double im) {
        double norm = re * re + im * im;
        double scale = norm > LEAST_SQUARE && norm < LARGEST_SQUARE ? 1 : 1 / (Math.abs(re) + Math.abs(im));
        double factor = scale == 1 ? 1 / norm : scale / (re * scale * (re * scale) + im * scale * (im * scale));
        inverseRe = re * scale * factor;
        inverseIm = -im * scale * factor;
    }

    /** Takes one step, and returns its size. */
    private double step(int i) {
        Complex slope = logarithmicSlope(i);
        double re = slope.getReal();
        double im = slope.getImaginary();
        if (!Double.isFinite(re + im)) {
            return 0;
        }
        for (int k = 0; k < offsetRe.length; k++) {
            if (k != i) {
                invert(apartRe(i, k) + offsetRe[i] - offsetRe[k], apartIm(i, k) + offsetIm[i] - offsetIm[k]);
                re -= inverseRe;
                im -= inverseIm;
            }
        }
        invert(re, im);
        if (!Double.isFinite(inverseRe + inverseIm)) {
            return 0;
        }
        offsetRe[i] -= inverseRe;
        offsetIm[i] -= inverseIm;
        return Math.abs(inverseRe) + Math.abs(inverseIm);
    }
}
