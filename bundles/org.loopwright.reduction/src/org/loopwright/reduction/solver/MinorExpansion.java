package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.PolynomialSpace;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.walks.Cycles;

/**
 * Solves a graph with many symbols by Cramer's rule on the {@link ClearedSystem}, with determinants by {@link SparseDeterminant}.
 * The cost follows the number of terms in the answer, and there is one greatest common divisor, at the end. Only the
 * nodes between source and sink take part, so no large factor cancels. A tangled or singular graph goes to the fallback.
 */
final class MinorExpansion implements Solver {

    private final Solver fallback;

    MinorExpansion(Solver fallback) {
        this.fallback = fallback;
    }

    @Override
    public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
        ClearedSystem system = new ClearedSystem(graph);
        BitSet solved = new BitSet();
        List<List<RationalFunction>> transfers = new ArrayList<>();
        for (Signal source : from) {
            List<RationalFunction> row = new ArrayList<>();
            for (Signal sink : to) {
                BitSet nodes = NodeSets.between(graph, source.index(), sink.index());
                Optional<RationalFunction> transfer = nodes.isEmpty()
                        ? Optional.of(RationalFunction.ZERO)
                        : new Equations(system, NodeSets.sweep(graph, nodes)).transfer(source.index(), sink.index());
                if (transfer.isEmpty()) {
                    return fallback.transfers(graph, from, to);
                }
                row.add(transfer.get());
                solved.or(nodes);
            }
            transfers.add(row);
        }
        for (List<Edge> loops : Cycles.components(graph.edges())) {
            if (!solved.get(loops.get(0).from())
                    && determinant(graph.withEdges(loops)).isZero()) {
                throw NoSolutionException.of(graph, this);
            }
        }
        return transfers;
    }

    /** The product over the strongly connected parts. */
    @Override
    public RationalFunction determinant(FlowGraph graph) {
        List<RationalFunction> factors = new ArrayList<>();
        for (List<Edge> loops : Cycles.components(graph.edges())) {
            FlowGraph part = graph.withEdges(loops);
            BitSet nodes = new BitSet();
            loops.forEach(edge -> nodes.set(edge.from()));
            factors.add(new Equations(new ClearedSystem(part), NodeSets.sweep(part, nodes))
                    .delta()
                    .orElseGet(() -> fallback.determinant(part)));
        }
        return RationalFunction.product(factors);
    }

    /** The equations of some nodes. Rows and columns both follow their order, which leaves determinants as they are. */
    private record Equations(ClearedSystem system, List<Integer> nodes) {

        Optional<RationalFunction> delta() {
            PolynomialSpace space = system.space();
            MultivariatePolynomial<BigInteger> scale = space.one();
            return SparseDeterminant.determinant(rows(), space).map(determinant -> {
                nodes.forEach(node -> scale.multiply(scale(node, space.one())));
                return space.fraction(determinant, scale);
            });
        }

        Optional<RationalFunction> transfer(int source, int sink) {
            PolynomialSpace space = system.space();
            List<Map<Integer, MultivariatePolynomial<BigInteger>>> fed = rows();
            int column = nodes.indexOf(sink);
            fed.forEach(row -> row.remove(column));
            fed.set(nodes.indexOf(source), Map.of(column, scale(source, space.one())));
            return SparseDeterminant.determinant(rows(), space)
                    .filter(below -> !space.polynomial(below).isZero())
                    .flatMap(below ->
                            SparseDeterminant.determinant(fed, space).map(above -> space.fraction(above, below)));
        }

        private List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows() {
            Map<Integer, Integer> columns = new HashMap<>();
            nodes.forEach(node -> columns.put(node, columns.size()));
            List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows = new ArrayList<>();
            for (int node : nodes) {
                Map<Integer, MultivariatePolynomial<BigInteger>> row = new HashMap<>();
                row.put(rows.size(), scale(node, system.space().one()));
                for (Edge edge : system.graph().incoming(node)) {
                    int column = columns.getOrDefault(edge.from(), -1);
                    if (column >= 0) {
                        ClearedSystem.Fraction gain = system.fraction(edge);
                        row.computeIfAbsent(column, key -> system.space().zero())
                                .subtract(scale(node, gain.below()).multiply(gain.above()));
                    }
                }
                rows.add(row);
            }
            return rows;
        }

        /** The node's entry in D, without one of its factors. */
        private MultivariatePolynomial<BigInteger> scale(int node, MultivariatePolynomial<BigInteger> without) {
            MultivariatePolynomial<BigInteger> product = system.space().one();
            for (MultivariatePolynomial<BigInteger> below : system.denominators(node)) {
                if (!below.equals(without)) {
                    product.multiply(below);
                }
            }
            return product;
        }
    }
}
