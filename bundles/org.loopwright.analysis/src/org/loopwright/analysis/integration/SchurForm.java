package org.loopwright.analysis.integration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.loopwright.algebra.ConvergenceException;

/**
 * A real system x' = Ax + Bu, y = Cx + Du as a {@link TriangularSystem}, in O(n³). Only states that lie in a common loop
 * are mixed, and those are balanced first, so that signals of very different sizes each keep their digits.
 */
public final class SchurForm {
    private final Complex[][] basis;
    private final Complex[][] inverse;
    private final TriangularSystem system;

    /**
     * Takes the matrix [A B; C D].
     *
     * @param pace a typical rate of the system. Couplings that are weaker than this need no balancing
     */
    public SchurForm(RealMatrix all, int states, double pace) {
        double[][] a = all.getSubMatrix(0, states - 1, 0, states - 1).getData();
        basis = complex(new double[states][states]);
        inverse = complex(new double[states][states]);
        int done = 0;
        for (int[] loop : loops(a)) {
            triangulate(all.getSubMatrix(loop, loop), pace, loop, done);
            done += loop.length;
        }
        int end = all.getColumnDimension();
        double[][] data = all.getData();
        double[][] b = block(data, 0, states, states, end);
        double[][] c = block(data, states, data.length, 0, states);
        double[][] d = block(data, states, data.length, states, end);
        system = new TriangularSystem(
                product(inverse, product(complex(a), basis)),
                product(inverse, complex(b)),
                product(complex(c), basis),
                d,
                lags(all, states));
    }

    public TriangularSystem system() {
        return system;
    }

    /** Returns the state z of the triangular system that belongs to a state x. */
    public Complex[] triangular(double[] state) {
        Complex[] column = complex(new double[][] {state})[0];
        return Arrays.stream(inverse).map(row -> dot(row, column)).toArray(Complex[]::new);
    }

    /** Returns the state x that belongs to a state z of the triangular system. */
    public double[] original(Complex[] state) {
        return Arrays.stream(basis)
                .mapToDouble(row -> dot(row, state).getReal())
                .toArray();
    }

    /** Returns the sets of states that depend on each other, each after all that it depends on. */
    private static List<int[]> loops(double[][] a) {
        BitSet[] causes = new BitSet[a.length];
        for (int i = 0; i < a.length; i++) {
            causes[i] = new BitSet();
            for (int k = 0; k < a.length; k++) {
                causes[i].set(k, k == i || a[i][k] != 0);
            }
        }
        for (int k = 0; k < a.length; k++) {
            for (BitSet each : causes) {
                if (each.get(k)) {
                    each.or(causes[k]);
                }
            }
        }
        return Arrays.stream(causes)
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(set -> set.stream().filter(i -> causes[i].equals(set)).toArray())
                .toList();
    }

    /** Fills in the basis of one loop's states, from a column on. */
    private void triangulate(RealMatrix block, double pace, int[] loop, int first) {
        double[] scales = balance(block, pace);
        SchurTransformer schur;
        try {
            schur = new SchurTransformer(block.transpose());
        } catch (MathIllegalStateException e) {
            throw new ConvergenceException("The QR iteration does not find the modes of the system.", e);
        }
        Complex[][] unitary = product(
                complex(schur.getP().getData()),
                rotations(schur.getT().transpose().getData()));
        for (int i = 0; i < loop.length; i++) {
            for (int k = 0; k < loop.length; k++) {
                basis[loop[i]][first + k] = unitary[i][k].multiply(scales[i]);
                inverse[first + k][loop[i]] = unitary[i][k].conjugate().divide(scales[i]);
            }
        }
    }

    /** Scales the states by powers of two until each row is about as large as its column, and returns their units. */
    private static double[] balance(RealMatrix a, double pace) {
        double[] scales = new double[a.getRowDimension()];
        Arrays.fill(scales, 1);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < scales.length; i++) {
                double row = a.getRowVector(i).getL1Norm() + pace;
                double column = a.getColumnVector(i).getL1Norm() + pace;
                double factor = row > 4 * column ? 2 : column > 4 * row ? 0.5 : 1;
                for (int k = 0; k < scales.length; k++) {
                    a.multiplyEntry(i, k, 1 / factor);
                    a.multiplyEntry(k, i, factor);
                }
                scales[i] *= factor;
                changed |= factor != 1;
            }
        }
        return scales;
    }

    /** Returns the unitary matrix that clears the entry which each complex pair has above the diagonal. */
    private static Complex[][] rotations(double[][] lower) {
        int n = lower.length;
        Complex[][] turn = complex(MatrixUtils.createRealIdentityMatrix(n).getData());
        for (int i = 0; i + 1 < n; i++) {
            double above = lower[i][i + 1];
            double half = (lower[i + 1][i + 1] - lower[i][i]) / 2;
            double square = -(half * half + above * lower[i + 1][i]);
            // Of two neighbours above the diagonal, the smaller is what rounding has left of a zero.
            if (square > 0 && (i + 2 == n || Math.abs(above) > Math.abs(lower[i + 1][i + 2]))) {
                double length = Math.sqrt(above * above + half * half + square);
                turn[i][i + 1] = new Complex(above / length);
                turn[i + 1][i + 1] = new Complex(half / length, Math.sqrt(square) / length);
                turn[i][i] = turn[i + 1][i + 1].conjugate();
                turn[i + 1][i] = turn[i][i + 1].negate();
                i++;
            }
        }
        return turn;
    }

    /** Returns for each output and input the first of D, CB, CAB and so on that is not zero. */
    private static int[][] lags(RealMatrix all, int states) {
        int[][] lags = new int[all.getRowDimension() - states][all.getColumnDimension() - states];
        RealMatrix fromStates = all.getSubMatrix(0, all.getRowDimension() - 1, 0, states - 1);
        for (int input = 0; states + input < all.getColumnDimension(); input++) {
            double[] reached = all.getColumn(states + input);
            for (int lag = 0; lag <= Breakpoints.SMOOTH_ENOUGH; lag++) {
                for (int output = 0; output < lags.length; output++) {
                    lags[output][input] += lags[output][input] == lag && reached[states + output] == 0 ? 1 : 0;
                }
                reached = fromStates.operate(Arrays.copyOf(reached, states));
            }
        }
        return lags;
    }

    private static double[][] block(double[][] matrix, int top, int bottom, int left, int right) {
        return Arrays.stream(matrix, top, bottom)
                .map(row -> Arrays.copyOfRange(row, left, right))
                .toArray(double[][]::new);
    }

    private static Complex[][] complex(double[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).mapToObj(Complex::new).toArray(Complex[]::new))
                .toArray(Complex[][]::new);
    }

    private static Complex[][] product(Complex[][] left, Complex[][] right) {
        Complex[][] product = new Complex[left.length][right[0].length];
        for (int k = 0; k < right[0].length; k++) {
            int index = k;
            Complex[] column = Arrays.stream(right).map(row -> row[index]).toArray(Complex[]::new);
            IntStream.range(0, left.length).forEach(i -> product[i][index] = dot(left[i], column));
        }
        return product;
    }

    private static Complex dot(Complex[] row, Complex[] column) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < row.length; k++) {
            re += row[k].getReal() * column[k].getReal() - row[k].getImaginary() * column[k].getImaginary();
            im += row[k].getReal() * column[k].getImaginary() + row[k].getImaginary() * column[k].getReal();
        }
        return new Complex(re, im);
    }
}
