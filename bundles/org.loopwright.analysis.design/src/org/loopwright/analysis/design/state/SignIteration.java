package org.loopwright.analysis.design.state;

import java.util.Optional;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.TimeBase;

/**
 * Solves a Riccati equation in so many bits. The columns of [I; P] span the stable subspace of the Hamiltonian matrix,
 * which is found from its matrix sign by Newton's iteration, at O(n³) a step. In discrete time the Cayley transform of the
 * symplectic pencil takes the place of that matrix, so A may be singular. Hipparchus' own solver is for continuous time and
 * doubles only.
 */
record SignIteration(ExactMatrix a, ExactMatrix b, ExactMatrix q, ExactMatrix r, TimeBase time) {
    private static final int MOST_STEPS = 200;

    private static final Rational MINUS_ONE = Rational.ONE.negate();

    /** Returns nothing if the bits are too few for the iteration to settle. */
    Optional<Riccati> solve(int bits) {
        ExactMatrix g = b.multiply(r.inverse()).multiply(b.transpose());
        return time.sampleTime().isPresent() ? sampled(g, bits) : continuous(g, bits);
    }

    private Optional<Riccati> continuous(ExactMatrix g, int bits) {
        ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
        ExactMatrix hamiltonian =
                a.beside(zero.subtract(g)).above(zero.subtract(q).beside(zero.subtract(a.transpose())));
        RoundedMatrix weighted = RoundedMatrix.of(r.inverse().multiply(b.transpose()), bits);
        return stableSolution(RoundedMatrix.of(hamiltonian, bits), bits)
                .map(p -> new Riccati(p.exact(), weighted.multiply(p).exact()));
    }

    private Optional<Riccati> sampled(ExactMatrix g, int bits) {
        ExactMatrix one = ExactMatrix.identity(a.rows());
        ExactMatrix zero = ExactMatrix.zero(a.rows(), a.rows());
        ExactMatrix left = a.beside(zero).above(zero.subtract(q).beside(one));
        ExactMatrix right = one.beside(g).above(zero.beside(a.transpose()));
        RoundedMatrix input = RoundedMatrix.of(b, bits);
        return RoundedMatrix.of(left.add(right), bits)
                .solve(RoundedMatrix.of(left.subtract(right), bits))
                .flatMap(cayley -> stableSolution(cayley, bits))
                .flatMap(p -> {
                    RoundedMatrix weighted = input.transpose().multiply(p);
                    return RoundedMatrix.of(r, bits)
                            .add(weighted.multiply(input))
                            .solve(weighted.multiply(RoundedMatrix.of(a, bits)))
                            .map(k -> new Riccati(p.exact(), k.exact()));
                });
    }

    /** The sign plus the identity maps the stable subspace to zero. */
    private Optional<RoundedMatrix> stableSolution(RoundedMatrix hamiltonian, int bits) {
        int n = a.rows();
        return sign(hamiltonian, bits).flatMap(sign -> {
            RoundedMatrix kernel = sign.add(RoundedMatrix.of(ExactMatrix.identity(2 * n), bits));
            RoundedMatrix factor = kernel.columns(n, n).transpose();
            return factor.multiply(kernel.columns(n, n))
                    .solve(factor.multiply(kernel.columns(0, n)).times(MINUS_ONE));
        });
    }

    /** Each step is scaled by the power of two that brings the determinant nearest to 1, which shortens the slow start. */
    private Optional<RoundedMatrix> sign(RoundedMatrix matrix, int bits) {
        RoundedMatrix sign = matrix;
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<RoundedMatrix.Inverse> inverse = sign.inverse();
            if (inverse.isEmpty()) {
                break;
            }
            int shift = (int) Math.round(inverse.get().logDeterminant() / (2 * a.rows()));
            RoundedMatrix next = sign.times(Rational.ONE.timesPowerOfTwo(-shift - 1))
                    .add(inverse.get().matrix().times(Rational.ONE.timesPowerOfTwo(shift - 1)));
            // A step leaves an error of about the square of its change.
            if (next.add(sign.times(MINUS_ONE)).size() < next.size() - bits / 2) {
                return Optional.of(next);
            }
            sign = next;
        }
        return Optional.empty();
    }
}
