package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Polynomial.Factor;
import org.loopwright.analysis.realisation.Assembly;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.model.snapshot.Document;

/**
 * Tells whether a repeated pole on the boundary stands for simple modes, as two integrators side by side do, or for one
 * that grows, as two in series do.
 *
 * <p>The modes at a pole are simple if the diagram's {@linkplain Assembly#systemMatrix system matrix} loses as much rank
 * there as the pole's multiplicity. The pole is irrational in general, so the companion matrix of its irreducible factor
 * stands in for it, and the rank is exact.
 */
final class RepeatedModes {
    private static final int MOST_UNKNOWNS = 400;

    private RepeatedModes() {}

    /** Whether a mode on the boundary grows; one is taken to if the diagram is too large to tell. */
    static boolean grow(Document document, Polynomial characteristic, Plane plane, int padeOrder) {
        Optional<ExactMatrix> system = Assembly.systemMatrix(document, gain -> Pade.replaceDelays(gain, padeOrder));
        return system.isEmpty()
                || characteristic.squareFreeFactors().stream()
                        .filter(part -> part.multiplicity() > 1)
                        .anyMatch(part -> part.polynomial().irreducibleFactors().stream()
                                .map(Factor::polynomial)
                                .filter(factor ->
                                        factor.countRoots(plane.boundary()).on() > 0)
                                .anyMatch(factor -> solutions(system.get(), factor, plane.variable())
                                        < part.multiplicity() * factor.degree()));
    }

    private static int solutions(ExactMatrix system, Polynomial factor, String variable) {
        int degree = factor.degree();
        int size = system.rows() * degree;
        if (size > MOST_UNKNOWNS) {
            return 0;
        }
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
