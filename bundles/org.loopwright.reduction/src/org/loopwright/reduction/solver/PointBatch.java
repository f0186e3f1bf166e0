package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.ClearedSystem.Fraction;
import org.loopwright.reduction.solver.PointValues.UnluckyPointException;

/** Neighbouring points of a {@link RootsOfUnity}, at which a system is solved in one pass. Each gain is evaluated once. */
final class PointBatch {
    private final ClearedSystem system;
    private final DegreeBox box;
    private final RootsOfUnity circle;
    private final PointValues samples;
    private final int first;
    private final Map<Fraction, long[]> gains = new IdentityHashMap<>();
    private final Map<MultivariatePolynomial<BigInteger>, long[]> reciprocals = new IdentityHashMap<>();

    PointBatch(ClearedSystem system, DegreeBox box, RootsOfUnity circle, PointValues samples, int first) {
        this.system = system;
        this.box = box;
        this.circle = circle;
        this.samples = samples;
        this.first = first;
    }

    /** The values of the polynomials that a {@link ModularImage} lists. */
    List<long[]> solve(List<Signal> from, List<Signal> to) {
        SparseSystem<long[]> equations = new SparseSystem<>(samples, system.graph(), this::gain, from, to);
        long[] scale = scale();
        long[] determinant = scale;
        for (long[] pivot : equations.eliminate()) {
            determinant = samples.multiply(determinant, pivot);
        }
        if (samples.isZero(determinant)) {
            throw new UnluckyPointException();
        }
        List<long[]> values = new ArrayList<>(List.of(determinant, scale));
        for (List<long[]> row : equations.transfers()) {
            for (long[] transfer : row) {
                values.add(samples.multiply(transfer, determinant));
            }
        }
        return values;
    }

    private long[] scale() {
        long[] product = samples.one();
        for (Signal node : system.graph().signals()) {
            for (MultivariatePolynomial<BigInteger> below : system.denominators(node.index())) {
                product = samples.multiply(product, reciprocal(below));
            }
        }
        return samples.reciprocal(product);
    }

    private long[] gain(Edge edge) {
        return gains.computeIfAbsent(
                system.fraction(edge), gain -> samples.multiply(evaluate(gain.above()), reciprocal(gain.below())));
    }

    private long[] reciprocal(MultivariatePolynomial<BigInteger> below) {
        return reciprocals.computeIfAbsent(below, key -> samples.reciprocal(evaluate(below)));
    }

    private long[] evaluate(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.isOne() ? samples.one() : circle.evaluate(polynomial, box, first, samples.one().length);
    }
}
