package org.loopwright.analysis.design.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.TimeBase;

/**
 * The stabilising solution P of AᵀP + PA − PBR⁻¹BᵀP + Q = 0, or of its discrete counterpart, and the optimal gain.
 *
 * <p>The columns of [I; P] span the stable subspace of the Hamiltonian matrix, which is found from its matrix sign by
 * Newton's iteration. In discrete time the Cayley transform of the symplectic pencil takes the place of that matrix, so A
 * may be singular. The states are balanced first. Each step is O(n³) in 80 digits, of which 15 are kept.
 * Hipparchus' own solver is for continuous time and doubles only.
 */
record Riccati(ExactMatrix solution, ExactMatrix gain) {
    private static final int PRECISION = 80;
    private static final int KEPT = 15;
    private static final int MOST_STEPS = 200;
    private static final int MOST_STATES = 30;

    /** A step that changes less than this leaves an error of about its square. */
    private static final double SETTLED = 1e-30;

    /** Above this change, a step is scaled. */
    private static final double FAR = 1e-2;

    /** In balanced states, an entry this much smaller than the largest is the rounding error of a zero. */
    private static final double NEGLIGIBLE = 1e-40;

    /** The pair A, B must be stabilisable, and Q must show every mode of A on the stability boundary. */
    static Riccati solve(ExactMatrix a, ExactMatrix b, ExactMatrix q, ExactMatrix r, TimeBase time) {
        if (a.rows() > MOST_STATES) {
            throw new LimitException("The Riccati equation is solved for up to " + MOST_STATES
                    + " states, and this system has " + a.rows() + ".");
        }
        ExactMatrix g = b.multiply(r.inverse()).multiply(b.transpose());
        ExactMatrix units = StateScaling.of(a, g, q);
        ExactMatrix per = units.inverse();
        Problem problem = new Problem(
                per.multiply(a).multiply(units),
                per.multiply(b),
                per.multiply(g).multiply(per),
                units.multiply(q).multiply(units),
                r,
                new DfpField(PRECISION));
        Riccati balanced = time.sampleTime().isPresent() ? problem.sampled() : problem.continuous();
        return new Riccati(per.multiply(balanced.solution).multiply(per), balanced.gain.multiply(per));
    }

    /** @param g BR⁻¹Bᵀ */
    private record Problem(ExactMatrix a, ExactMatrix b, ExactMatrix g, ExactMatrix q, ExactMatrix r, DfpField field) {
        Riccati continuous() {
            ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
            FieldMatrix<Dfp> p = stableSolution(
                    decimal(
                            a.beside(zero.subtract(g)).above(zero.subtract(q).beside(zero.subtract(a.transpose()))),
                            field),
                    field);
            return new Riccati(
                    exact(p),
                    exact(decimal(r.inverse().multiply(b.transpose()), field).multiply(p)));
        }

        Riccati sampled() {
            ExactMatrix one = ExactMatrix.identity(a.rows());
            ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
            ExactMatrix left = a.beside(zero).above(zero.subtract(q).beside(one));
            ExactMatrix right = one.beside(g).above(zero.beside(a.transpose()));
            FieldMatrix<Dfp> p = stableSolution(
                    inverse(decimal(left.add(right), field)).multiply(decimal(left.subtract(right), field)), field);
            FieldMatrix<Dfp> weighted = decimal(b.transpose(), field).multiply(p);
            FieldMatrix<Dfp> k = inverse(decimal(r, field).add(weighted.multiply(decimal(b, field))))
                    .multiply(weighted)
                    .multiply(decimal(a, field));
            return new Riccati(exact(p), exact(k));
        }
    }

    private static FieldMatrix<Dfp> stableSolution(FieldMatrix<Dfp> hamiltonian, DfpField field) {
        int n = hamiltonian.getRowDimension() / 2;
        // The sign plus the identity maps the stable subspace to zero.
        FieldMatrix<Dfp> kernel = sign(hamiltonian, field).add(MatrixUtils.createFieldIdentityMatrix(field, 2 * n));
        FieldMatrix<Dfp> known = kernel.getSubMatrix(0, 2 * n - 1, 0, n - 1);
        FieldMatrix<Dfp> factor = kernel.getSubMatrix(0, 2 * n - 1, n, 2 * n - 1);
        return inverse(factor.transpose().multiply(factor))
                .multiply(factor.transpose().multiply(known))
                .scalarMultiply(field.newDfp(-1));
    }

    private static FieldMatrix<Dfp> sign(FieldMatrix<Dfp> matrix, DfpField field) {
        FieldMatrix<Dfp> sign = matrix;
        double change = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Cancellation.check();
            FieldMatrix<Dfp> inverse = inverse(sign);
            // Scaling shortens the slow start, but would spoil the quadratic end.
            Dfp scale = field.newDfp(change > FAR ? Math.sqrt(largest(inverse) / largest(sign)) : 1);
            FieldMatrix<Dfp> next = sign.scalarMultiply(scale.divide(2))
                    .add(inverse.scalarMultiply(scale.multiply(2).reciprocal()));
            change = largest(next.subtract(sign)) / largest(next);
            sign = next;
            if (change < SETTLED) {
                return sign;
            }
        }
        throw unsolved();
    }

    private static FieldMatrix<Dfp> inverse(FieldMatrix<Dfp> matrix) {
        var solver = new FieldLUDecomposition<>(matrix).getSolver();
        if (!solver.isNonSingular()) {
            throw unsolved();
        }
        return solver.getInverse();
    }

    static ConvergenceException unsolved() {
        return new ConvergenceException(
                "The Riccati equation could not be solved: its poles lie too near the stability boundary. Change the weights.");
    }

    private static double largest(FieldMatrix<Dfp> matrix) {
        return Arrays.stream(matrix.getData())
                .flatMap(Arrays::stream)
                .reduce((x, y) -> x.abs().greaterThan(y.abs()) ? x : y)
                .orElseThrow()
                .abs()
                .toDouble();
    }

    private static FieldMatrix<Dfp> decimal(ExactMatrix matrix, DfpField field) {
        FieldMatrix<Dfp> result = MatrixUtils.createFieldMatrix(field, matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                BigDecimal entry =
                        matrix.get(i, j).approximateConstants().toRational().toBigDecimal(new MathContext(PRECISION));
                result.setEntry(i, j, field.newDfp(entry.toString()));
            }
        }
        return result;
    }

    private static ExactMatrix exact(FieldMatrix<Dfp> matrix) {
        double floor = NEGLIGIBLE * largest(matrix);
        return ExactMatrix.of(matrix.getRowDimension(), matrix.getColumnDimension(), (i, j) -> {
            Dfp entry = matrix.getEntry(i, j);
            return entry.abs().toDouble() <= floor
                    ? RationalFunction.ZERO
                    : RationalFunction.of(
                            Rational.of(new BigDecimal(entry.toString())).round(KEPT));
        });
    }
}
