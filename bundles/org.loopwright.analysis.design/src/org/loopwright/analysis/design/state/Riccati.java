package org.loopwright.analysis.design.state;

import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.TimeBase;

/**
 * The stabilising solution P of AᵀP + PA − PBR⁻¹BᵀP + Q = 0, or of its discrete counterpart, and the optimal gain.
 *
 * <p>The states are balanced, and {@link SignIteration} solves the equation with twice as many digits each time, until
 * two results agree in every entry. Poles that lie far apart thus cost time, but none of the 15 digits that are kept.
 */
record Riccati(ExactMatrix solution, ExactMatrix gain) {
    private static final int MOST_STATES = 30;
    private static final int FIRST_BITS = 100;
    private static final int MOST_BITS = 1600;
    private static final int KEPT_DIGITS = 15;

    /** If the coarser result is right to this share, the finer one, with 30 more digits, is right in all that are kept. */
    private static final Rational AGREEMENT = Rational.of(1, 1_000_000);

    /** The pair A, B must be stabilisable, and Q must show every mode of A on the stability boundary. */
    static Riccati solve(ExactMatrix a, ExactMatrix b, ExactMatrix q, ExactMatrix r, TimeBase time) {
        if (a.rows() > MOST_STATES) {
            throw new LimitException("The Riccati equation is solved for up to " + MOST_STATES
                    + " states, and this system has " + a.rows() + ".");
        }
        ExactMatrix units = StateScaling.of(a, b.multiply(r.inverse()).multiply(b.transpose()), q);
        ExactMatrix per = units.inverse();
        SignIteration iteration = new SignIteration(
                per.multiply(a).multiply(units),
                per.multiply(b),
                units.multiply(q).multiply(units),
                r,
                time);
        Optional<Riccati> coarse = Optional.empty();
        for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
            Optional<Riccati> fine = iteration.solve(bits);
            if (coarse.isPresent() && fine.isPresent()) {
                // In balanced states 1 is the natural size of P. The gain has none, since it depends on the unit of the
                // input.
                Optional<ExactMatrix> p = confirmed(coarse.get().solution, fine.get().solution, bits, Rational.ONE);
                Optional<ExactMatrix> k = confirmed(coarse.get().gain, fine.get().gain, bits, Rational.ZERO);
                if (p.isPresent() && k.isPresent()) {
                    return new Riccati(
                            per.multiply(p.get()).multiply(per), k.get().multiply(per));
                }
            }
            coarse = fine;
        }
        throw unsolved();
    }

    static ConvergenceException unsolved() {
        return new ConvergenceException(
                "The Riccati equation could not be solved: its poles lie too near the stability boundary, or too far apart. Change the weights.");
    }

    /**
     * An entry on which the two differ is the rounding error of a zero if it lies in the last quarter of the bits. So is
     * a whole matrix that has shrunk with the rounding errors, and is below any natural size by as much.
     */
    private static Optional<ExactMatrix> confirmed(ExactMatrix coarse, ExactMatrix fine, int bits, Rational natural) {
        Rational largest = largest(fine);
        if (largest.compareTo(largest(coarse).timesPowerOfTwo(-bits / 4)) < 0
                && (natural.signum() == 0 || largest.compareTo(natural.timesPowerOfTwo(-3 * bits / 4)) < 0)) {
            return Optional.of(ExactMatrix.zero(fine.rows(), fine.columns()));
        }
        Rational noise = largest.timesPowerOfTwo(-3 * bits / 4);
        RationalFunction[][] entries = new RationalFunction[fine.rows()][fine.columns()];
        for (int i = 0; i < fine.rows(); i++) {
            for (int j = 0; j < fine.columns(); j++) {
                Rational entry = fine.get(i, j).toRational();
                boolean agrees = entry.subtract(coarse.get(i, j).toRational())
                                .abs()
                                .compareTo(entry.abs().multiply(AGREEMENT))
                        <= 0;
                if (!agrees && entry.abs().compareTo(noise) > 0) {
                    return Optional.empty();
                }
                entries[i][j] = agrees ? RationalFunction.of(entry.round(KEPT_DIGITS)) : RationalFunction.ZERO;
            }
        }
        return Optional.of(ExactMatrix.of(fine.rows(), fine.columns(), (i, j) -> entries[i][j]));
    }

    private static Rational largest(ExactMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .boxed()
                .flatMap(i -> matrix.row(i).stream())
                .map(entry -> entry.toRational().abs())
                .max(Rational::compareTo)
                .orElseThrow();
    }
}
