package org.loopwright.analysis.integration;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * The system z' = Tz + Bu, y = Re(Cz) + Du, with T lower triangular. It is a chain of first-order sections, each of which
 * is solved on its own, so that a step costs O(n²) however stiff the system is.
 *
 * @param lags by output and input, the relative degree: how many derivatives smoother a signal comes out than it goes in
 */
public record TriangularSystem(Complex[][] t, Complex[][] b, Complex[][] c, double[][] d, int[][] lags) {
    /**
     * The outputs over a step, and the state at its end.
     *
     * @param terms for each output, the size that it would have if none of its terms cancelled
     */
    record Advance(double[][] outputs, double[] terms, Complex[] state) {}

    /** Returns the state of rest. */
    public Complex[] rest() {
        Complex[] rest = new Complex[t.length];
        Arrays.fill(rest, Complex.ZERO);
        return rest;
    }

    /** Returns the largest real part of a pole, or 0 if that is more. */
    double growthRate() {
        double rate = 0;
        for (int k = 0; k < t.length; k++) {
            rate = Math.max(rate, t[k][k].getReal());
        }
        return rate;
    }

    /** Returns the part of an output that comes from the state. */
    double output(int index, Complex[] state) {
        double sum = 0;
        for (int k = 0; k < state.length; k++) {
            sum += c[index][k].getReal() * state[k].getReal() - c[index][k].getImaginary() * state[k].getImaginary();
        }
        return sum;
    }

    /**
     * Takes one step of some length, given the series of each input.
     *
     * @param inputSizes what the rounding of each input is relative to
     */
    Advance advance(Complex[] start, double length, double[][] inputs, double[] inputSizes) {
        double half = length / 2;
        double[][][] sections = new double[t.length][2][Legendre.SIZE];
        double[] sizes = new double[t.length];
        Complex[] end = new Complex[t.length];
        for (int k = 0; k < t.length; k++) {
            double[][] own = sections[k];
            double driven = 0;
            for (int i = 0; i < k; i++) {
                addReal(own[0], half, t[k][i], sections[i]);
                add(own[1], half * t[k][i].getReal(), sections[i][1]);
                add(own[1], half * t[k][i].getImaginary(), sections[i][0]);
                driven += size(t[k][i]) * sizes[i];
            }
            for (int i = 0; i < inputs.length; i++) {
                add(own[0], half * b[k][i].getReal(), inputs[i]);
                add(own[1], half * b[k][i].getImaginary(), inputs[i]);
                driven += size(b[k][i]) * inputSizes[i];
            }
            Complex pole = t[k][k];
            Legendre.solve(
                    half * pole.getReal(),
                    half * pole.getImaginary(),
                    start[k].getReal(),
                    start[k].getImaginary(),
                    own);
            end[k] = new Complex(atEnd(own[0]), atEnd(own[1]));
            sizes[k] = Math.max(Math.max(size(own[0]), size(own[1])), driven * Math.min(half, 1 / size(pole)));
        }
        double[][] outputs = new double[c.length][Legendre.SIZE];
        double[] terms = new double[c.length];
        for (int row = 0; row < c.length; row++) {
            for (int k = 0; k < t.length; k++) {
                addReal(outputs[row], 1, c[row][k], sections[k]);
                terms[row] += size(c[row][k]) * sizes[k];
            }
            for (int i = 0; i < inputs.length; i++) {
                add(outputs[row], d[row][i], inputs[i]);
                terms[row] += Math.abs(d[row][i]) * inputSizes[i];
            }
        }
        return new Advance(outputs, terms, end);
    }

    /** Returns roughly how large a series is. */
    static double size(double[] series) {
        return Math.max(Math.abs(series[0]), Math.abs(series[1]));
    }

    private static double size(Complex number) {
        return Math.max(Math.abs(number.getReal()), Math.abs(number.getImaginary()));
    }

    private static double atEnd(double[] series) {
        double sum = 0;
        for (int j = Legendre.SIZE - 1; j >= 0; j--) {
            sum += series[j];
        }
        return sum;
    }

    /** Adds the real part of a multiple of a complex series. */
    private static void addReal(double[] sum, double factor, Complex weight, double[][] series) {
        add(sum, factor * weight.getReal(), series[0]);
        add(sum, -factor * weight.getImaginary(), series[1]);
    }

    private static void add(double[] sum, double weight, double[] series) {
        if (weight != 0) {
            for (int j = 0; j < Legendre.SIZE; j++) {
                sum[j] += weight * series[j];
            }
        }
    }
}
