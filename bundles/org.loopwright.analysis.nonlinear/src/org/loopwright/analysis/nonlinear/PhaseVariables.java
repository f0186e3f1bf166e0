package org.loopwright.analysis.nonlinear;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.nonlinear.motion.LureSystem;

/** Rewrites a second-order plant with its output and the rate of that as the states, and as the observed signals. */
final class PhaseVariables {
    /** What rounding leaves of a few products that cancel, as a share of their size. */
    private static final double RESIDUE = 1e-14;

    private PhaseVariables() {}

    /** @param output its name, for a refusal */
    static LureSystem of(LureSystem plant, String output) {
        if (plant.delays().length > 0) {
            throw new InputException(
                    "The phase plane needs a second-order system, but a delay has no finite set of states.");
        }
        if (plant.states() != 2) {
            throw new InputException("The phase plane needs a second-order system, but the nonlinear element moves "
                    + plant.states() + (plant.states() == 1 ? " state." : " states."));
        }
        RealMatrix a = MatrixUtils.createRealMatrix(plant.a());
        double[] first = plant.c()[1];
        double[] second = a.preMultiply(first);
        double determinant = first[0] * second[1] - first[1] * second[0];
        if (plant.d()[1][0] != 0 || Math.abs(determinant) <= Tolerances.ROUNDING * Math.abs(first[0] * second[1])) {
            throw new InputException(output + " and its rate do not fix both states. Choose another output.");
        }
        RealMatrix to = MatrixUtils.createRealMatrix(new double[][] {first, second});
        RealMatrix back = MatrixUtils.createRealMatrix(new double[][] {{second[1], -first[1]}, {-second[0], first[0]}})
                .scalarMultiply(1 / determinant);
        return new LureSystem(
                product(to, a, back),
                product(to, MatrixUtils.createRealMatrix(plant.b())),
                new double[][] {product(MatrixUtils.createRealMatrix(plant.c()), back)[0], {1, 0}, {0, 1}},
                new double[][] {plant.d()[0], {0}, {0}},
                plant.elements(),
                plant.delays(),
                plant.time(),
                plant.pace());
    }

    /** Entries that only rounding keeps from being 0 decide between a point and a stretch of equilibria. */
    private static double[][] product(RealMatrix... factors) {
        double[][] product = Arrays.stream(factors)
                .reduce(RealMatrix::multiply)
                .orElseThrow()
                .getData();
        RealMatrix sizes = Arrays.stream(factors)
                .map(PhaseVariables::sizes)
                .reduce(RealMatrix::multiply)
                .orElseThrow();
        for (int i = 0; i < product.length; i++) {
            for (int k = 0; k < product[i].length; k++) {
                product[i][k] = Math.abs(product[i][k]) < RESIDUE * sizes.getEntry(i, k) ? 0 : product[i][k];
            }
        }
        return product;
    }

    private static RealMatrix sizes(RealMatrix matrix) {
        return MatrixUtils.createRealMatrix(Arrays.stream(matrix.getData())
                .map(row -> Arrays.stream(row).map(Math::abs).toArray())
                .toArray(double[][]::new));
    }
}
