package org.loopwright.analysis.verdict;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Polynomial.Factor;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.realisation.Assembly;

/**
 * Tells whether a repeated pole on the boundary stands for simple modes, as two integrators side by side do, or for one
 * that grows, as two in series do.
 *
 * <p>The modes at a pole are simple if the diagram's {@linkplain Assembly#systemMatrix system matrix} loses as much rank
 * there as the pole's multiplicity. The pole is irrational in general, so the companion matrix of its irreducible factor
 * stands in for it, and the rank is exact.
 */
final class RepeatedModes {
    /** An exact rank of a larger matrix takes too long. */
    private static final int MOST_UNKNOWNS = 400;

    /** What the modes on the boundary do. */
    enum Growth {
        BOUNDED,
        GROWS,
        TOO_LARGE
    }

    private RepeatedModes() {}

    /** An approximant keeps the poles on the axis that no delay moves, and how often s = 0 is one. */
    static Growth growth(CharacteristicFunction source, int padeOrder) {
        if (!RootCount.of(source.poles(padeOrder)).repeatedOnBoundary()) {
            return Growth.BOUNDED;
        }
        TimeBase time = source.timeBase();
        LinearSystem system = source.system();
        // A repeated pole of the transfer function grows.
        if (Stream.of(system.transferOfHeldInput())
                .filter(transfer -> !transfer.hasDelay())
                .map(RationalFunction::denominator)
                .flatMap(factor -> source.inNumbers(factor).stream())
                .anyMatch(factor -> factor.countRoots(time.boundary()).repeatedOnBoundary())) {
            return Growth.GROWS;
        }
        Polynomial characteristic = Polynomial.of(source.polynomial(Set.of(), padeOrder), time.variable());
        Optional<ExactMatrix> matrix =
                Assembly.systemMatrix(system.diagram(), gain -> Pade.replaceDelays(gain, padeOrder));
        Growth growth = Growth.BOUNDED;
        for (Factor repeated : repeatedOnBoundary(characteristic, time.boundary())) {
            Polynomial factor = repeated.polynomial();
            if (matrix.isEmpty() || matrix.get().rows() * factor.degree() > MOST_UNKNOWNS) {
                growth = Growth.TOO_LARGE;
            } else if (solutions(matrix.get(), factor, time.variable()) < repeated.multiplicity() * factor.degree()) {
                return Growth.GROWS;
            }
        }
        return growth;
    }

    private static List<Factor> repeatedOnBoundary(Polynomial characteristic, Boundary boundary) {
        return characteristic.squareFreeFactors().stream()
                .filter(part -> part.multiplicity() > 1)
                .flatMap(part -> part.polynomial().irreducibleFactors().stream()
                        .map(factor -> new Factor(factor.polynomial(), part.multiplicity())))
                .filter(factor -> factor.polynomial().countRoots(boundary).on() > 0)
                .toList();
    }

    private static int solutions(ExactMatrix system, Polynomial factor, String variable) {
        int degree = factor.degree();
        int size = system.rows() * degree;
        ExactMatrix expanded = ExactMatrix.of(size, size, (row, column) -> {
            List<RationalFunction> entry = system.get(row / degree, column / degree)
                    .approximateConstants()
                    .coefficients(variable);
            return RationalFunction.sum(IntStream.range(0, entry.size())
                    .mapToObj(power -> entry.get(power)
                            .multiply(RationalFunction.of(Polynomial.ONE
                                    .timesPower(power + column % degree)
                                    .remainder(factor)
                                    .coefficient(row % degree))))
                    .toList());
        });
        return size - expanded.rank();
    }
}
