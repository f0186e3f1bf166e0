package org.loopwright.analysis.integration;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.algebra.numeric.Tolerances;

/** Polynomials on [-1, 1] as series of Legendre polynomials, which is how the integrator holds its signals. */
final class Legendre {
    /** The number of coefficients of each series. */
    static final int SIZE = 17;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(SIZE);
    /** The reciprocals of 1, 2, 3 and so on, since the inner loops would spend their time dividing. */
    private static final double[] OVER =
            IntStream.rangeClosed(0, 2 * SIZE + 1).mapToDouble(k -> 1.0 / k).toArray();

    private static final double[][] PROJECTION = projection();

    private Legendre() {}

    /** Returns the series that agrees with a function at the Gauss points, none of which is an end. */
    static double[] interpolate(DoubleUnaryOperator function) {
        double[] series = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double value = function.applyAsDouble(RULE.getPoint(i));
            for (int k = 0; k < SIZE; k++) {
                series[k] += PROJECTION[i][k] * value;
            }
        }
        return series;
    }

    static double value(double[] series, double x) {
        double before = 0;
        double current = 1;
        double sum = 0;
        for (int k = 0; k < SIZE; k++) {
            sum += series[k] * current;
            double next = ((2 * k + 1) * x * current - k * before) * OVER[k + 1];
            before = current;
            current = next;
        }
        return sum;
    }

    static double[] derivative(double[] series) {
        double[] slope = new double[SIZE];
        for (int k = SIZE - 2; k >= 0; k--) {
            slope[k] = (2 * k + 1) * (series[k + 1] + (k + 2 < SIZE ? slope[k + 2] / (2 * k + 5) : 0));
        }
        return slope;
    }

    /** Returns a bound on the distance from the mean, which is the first coefficient. */
    static double spread(double[] series) {
        double sum = 0;
        for (int k = 1; k < SIZE; k++) {
            sum += Math.abs(series[k]);
        }
        return sum;
    }

    /** Returns the size of the last two coefficients, which estimates what a series leaves out. */
    static double tail(double[] series) {
        return Math.abs(series[SIZE - 1]) + Math.abs(series[SIZE - 2]);
    }

    /** Returns -1, every place where a series turns round, and 1. The turns of its slope part those, so none is missed. */
    static double[] monotoneEnds(double[] series) {
        double[] slope = derivative(series);
        if (!(Math.abs(slope[0]) < spread(slope))) {
            return new double[] {-1, 1};
        }
        double[] parts = monotoneEnds(slope);
        double[] ends = new double[parts.length + 1];
        ends[0] = -1;
        int count = 1;
        boolean rose = value(slope, -1) > 0;
        for (int i = 1; i < parts.length; i++) {
            if (value(slope, parts[i]) > 0 != rose) {
                ends[count++] = ScalarSearch.root(x -> value(slope, x), parts[i - 1], parts[i], Tolerances.INVISIBLE);
                rose = !rose;
            }
        }
        ends[count] = 1;
        return Arrays.copyOf(ends, count + 1);
    }

    static double[] unit(int index) {
        double[] series = new double[SIZE];
        series[index] = 1;
        return series;
    }

    /**
     * Solves x' = w x + g from x(-1) = start by the discontinuous Galerkin method, which has order 2 SIZE - 1 at the far
     * end and damps stiff modes. The system is tridiagonal, and is eliminated from its last row up.
     *
     * @param g the real and the imaginary series; they are replaced by those of x
     */
    static void solve(double wRe, double wIm, double startRe, double startIm, double[][] g) {
        double[] re = integral(g[0], startRe);
        double[] im = integral(g[1], startIm);
        double[] ratioRe = new double[SIZE];
        double[] ratioIm = new double[SIZE];
        for (int k = SIZE - 1; k >= 0; k--) {
            double own = k == 0 ? 1 : k == SIZE - 1 ? 1.0 / (2 * k + 1) : 0;
            double pivotRe = 1 - own * wRe;
            double pivotIm = -own * wIm;
            if (k < SIZE - 1) {
                double upperRe = wRe * OVER[2 * k + 3];
                double upperIm = wIm * OVER[2 * k + 3];
                pivotRe += upperRe * ratioRe[k + 1] - upperIm * ratioIm[k + 1];
                pivotIm += upperRe * ratioIm[k + 1] + upperIm * ratioRe[k + 1];
                re[k] -= upperRe * re[k + 1] - upperIm * im[k + 1];
                im[k] -= upperRe * im[k + 1] + upperIm * re[k + 1];
            }
            double square = pivotRe * pivotRe + pivotIm * pivotIm;
            double scaled = (re[k] * pivotRe + im[k] * pivotIm) / square;
            im[k] = (im[k] * pivotRe - re[k] * pivotIm) / square;
            re[k] = scaled;
            ratioRe[k] = (wRe * pivotRe + wIm * pivotIm) / square / (2 * k - 1);
            ratioIm[k] = (wIm * pivotRe - wRe * pivotIm) / square / (2 * k - 1);
        }
        for (int k = 1; k < SIZE; k++) {
            re[k] += ratioRe[k] * re[k - 1] - ratioIm[k] * im[k - 1];
            im[k] += ratioRe[k] * im[k - 1] + ratioIm[k] * re[k - 1];
        }
        g[0] = re;
        g[1] = im;
    }

    /** Returns the integral from -1, with its one term too many folded into the last so that the far end is kept. */
    private static double[] integral(double[] series, double start) {
        double[] integral = new double[SIZE];
        integral[0] = start + series[0];
        for (int k = 0; k < SIZE; k++) {
            integral[Math.min(k + 1, SIZE - 1)] += series[k] * OVER[2 * k + 1];
            if (k > 0) {
                integral[k - 1] -= series[k] * OVER[2 * k + 1];
            }
        }
        return integral;
    }

    private static double[][] projection() {
        double[][] weights = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < SIZE; k++) {
                weights[i][k] = (k + 0.5) * RULE.getWeight(i) * value(unit(k), RULE.getPoint(i));
            }
        }
        return weights;
    }
}
