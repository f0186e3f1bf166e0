package org.loopwright.analysis.design.state;

import java.util.Arrays;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.WideComplex;

/**
 * Finds units for the states in which a Riccati equation is well scaled, by Osborne's balancing of its Hamiltonian
 * matrix. The states of a fast plant of high order differ in size by more digits than any fixed precision has.
 */
final class StateScaling {
    /** Balancing only helps the precision, so it may stop before it has settled. */
    private static final int MOST_SWEEPS = 1000;

    /** A sweep that moves no unit by more decades than this is the last. */
    private static final double SETTLED = 0.01;

    private StateScaling() {}

    /** Returns the diagonal D of powers of ten that balances D⁻¹AD, D⁻¹GD⁻¹ and DQD. */
    static ExactMatrix of(ExactMatrix a, ExactMatrix g, ExactMatrix q) {
        double[][] dynamics = decades(a);
        double[][] control = decades(g);
        double[][] cost = decades(q);
        double[] units = new double[a.rows()];
        double largestMove = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largestMove > SETTLED; sweep++) {
            largestMove = 0;
            for (int i = 0; i < units.length; i++) {
                double row = Double.NEGATIVE_INFINITY;
                double column = Double.NEGATIVE_INFINITY;
                for (int k = 0; k < units.length; k++) {
                    row = Math.max(row, Math.max(dynamics[i][k] + units[k], control[i][k] - units[k]) - units[i]);
                    column = Math.max(column, Math.max(dynamics[k][i] - units[k], cost[k][i] + units[k]) + units[i]);
                }
                // The diagonals of G and Q change with the square of a unit, so half the even share cannot overshoot.
                double move = Double.isFinite(row - column) ? (row - column) / 4 : 0;
                units[i] += move;
                largestMove = Math.max(largestMove, Math.abs(move));
            }
        }
        return ExactMatrix.of(
                units.length,
                units.length,
                (i, k) -> i == k
                        ? RationalFunction.of(Rational.of(10).pow((int) Math.round(units[i])))
                        : RationalFunction.ZERO);
    }

    private static double[][] decades(ExactMatrix matrix) {
        double[][] decades = new double[matrix.rows()][];
        Arrays.setAll(
                decades,
                i -> matrix.row(i).stream()
                        .mapToDouble(entry ->
                                WideComplex.of(entry.approximateConstants().toRational())
                                                .logAbs()
                                        / Math.log(10))
                        .toArray());
        return decades;
    }
}
