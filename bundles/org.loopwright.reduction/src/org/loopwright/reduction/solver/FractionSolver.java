package org.loopwright.reduction.solver;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Solves a {@link SparseSystem} over exact fractions. It takes any graph, but every sum of two fractions costs a
 * greatest common divisor, so it is quick only where there are few loops and parallel paths.
 */
final class FractionSolver implements Solver {

    @Override
    public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        SparseSystem<RationalFunction> system = new SparseSystem<>(new Fractions(), graph, Edge::gain, from, to);
        if (system.eliminate().stream().anyMatch(RationalFunction::isZero)) {
            throw NoSolutionException.of(graph, this);
        }
        return system.transfers();
    }

    @Override
    public RationalFunction determinant(FlowGraph graph) {
        return RationalFunction.product(
                new SparseSystem<>(new Fractions(), graph, Edge::gain, List.of(), List.of()).eliminate());
    }

    /** Rational functions as a field. */
    private static final class Fractions implements Field<RationalFunction> {
        @Override
        public RationalFunction zero() {
            return RationalFunction.ZERO;
        }

        @Override
        public RationalFunction one() {
            return RationalFunction.ONE;
        }

        @Override
        public boolean isZero(RationalFunction value) {
            return value.isZero();
        }

        @Override
        public RationalFunction add(RationalFunction first, RationalFunction second) {
            return first.add(second);
        }

        @Override
        public RationalFunction negate(RationalFunction value) {
            return value.negate();
        }

        @Override
        public RationalFunction multiply(RationalFunction first, RationalFunction second) {
            return first.multiply(second);
        }

        @Override
        public RationalFunction reciprocal(RationalFunction value) {
            return value.reciprocal();
        }
    }
}
