package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.modular.PrimeField;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Solves a graph with few symbols by evaluation and interpolation. The determinants of the {@link ClearedSystem} are
 * computed at enough points modulo enough primes for its proven bounds on their degrees and coefficients, so the result
 * is exact and not merely probable. The cost is that of one numeric elimination, times points, times primes; the primes
 * are spread over all processors. A graph that looks singular, or has too many monomials, goes to the fallback.
 */
final class Interpolation implements Solver {

    private static final int MOST_MONOMIALS = 1 << 15;
    /** Residues held at once, at eight bytes each. */
    private static final double MOST_RESIDUES = 2e7;

    private final Solver fallback;

    Interpolation(Solver fallback) {
        this.fallback = fallback;
    }

    @Override
    public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        return solve(graph, from, to)
                .flatMap(solution -> solution.transfers(from.size(), to.size()))
                .orElseGet(() -> fallback.transfers(graph, from, to));
    }

    @Override
    public RationalFunction determinant(FlowGraph graph) {
        return solve(graph, List.of(), List.of()).map(Solution::delta).orElseGet(() -> fallback.determinant(graph));
    }

    private static Optional<Solution> solve(FlowGraph graph, List<Signal> from, List<Signal> to) {
        ClearedSystem system = new ClearedSystem(graph);
        DegreeBox box = system.degreeBound();
        // One bit more, for the sign.
        int primes = (system.coefficientBits() + 1) / PrimeField.BITS + 1;
        if (box.size() > MOST_MONOMIALS || box.size() * primes * (2 + from.size() * to.size()) > MOST_RESIDUES) {
            return Optional.empty();
        }
        List<ModularImage> images = new ArrayList<>();
        PrimeField field = PrimeField.largest();
        while (images.size() < primes) {
            // Only this thread hears of a cancellation, so the others get one prime at a time.
            Cancellation.check();
            List<PrimeField> batch = new ArrayList<>();
            while (batch.size()
                    < Math.min(primes - images.size(), Runtime.getRuntime().availableProcessors())) {
                batch.add(field);
                field = field.next();
            }
            if (!images.addAll(batch.parallelStream()
                    .flatMap(prime -> ModularImage.of(system, box, from, to, prime).stream())
                    .toList())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Solution(system, box, new Remainders(images)));
    }

    /** The polynomials that a {@link ModularImage} lists, each lifted to whole coefficients when it is asked for. */
    private record Solution(ClearedSystem system, DegreeBox box, Remainders remainders) {

        RationalFunction delta() {
            return system.space().fraction(polynomial(0), polynomial(1));
        }

        /** Empty if the determinant vanishes by a law that ties its variables, such as {@code sqrt(2)^2 = 2}. */
        Optional<List<List<RationalFunction>>> transfers(int sources, int sinks) {
            MultivariatePolynomial<BigInteger> determinant = polynomial(0);
            if (system.space().polynomial(determinant).isZero()) {
                return Optional.empty();
            }
            List<List<RationalFunction>> transfers = new ArrayList<>();
            for (int i = 0; i < sources; i++) {
                List<RationalFunction> row = new ArrayList<>();
                for (int j = 0; j < sinks; j++) {
                    row.add(system.space().fraction(polynomial(2 + i * sinks + j), determinant));
                }
                transfers.add(row);
            }
            return Optional.of(transfers);
        }

        private MultivariatePolynomial<BigInteger> polynomial(int which) {
            MultivariatePolynomial<BigInteger> result = system.space().zero();
            for (int index = 0; index < box.size(); index++) {
                Cancellation.check();
                result.add(
                        new Monomial<>(box.exponentsAt(index), new BigInteger(remainders.coefficient(which, index))));
            }
            return result;
        }
    }
}
