package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.loopwright.algebra.PolynomialSpace;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The node equations with no fractions: {@code M x = D u}, where {@code M = D (I - G)} and the diagonal matrix D holds,
 * for each node, the product of the different denominators of the gains that enter it. By Cramer's rule, each transfer
 * function is a determinant of whole polynomials over {@code det M}, and Mason's Δ is {@code det M / det D}.
 */
final class ClearedSystem {

    /** A gain as two polynomials, not to be changed. Equal gains, and equal denominators, are the same object. */
    record Fraction(MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {}

    private final FlowGraph graph;
    private final PolynomialSpace space;
    private final Map<Edge, Fraction> fractions = new IdentityHashMap<>();
    private final List<List<MultivariatePolynomial<BigInteger>>> denominators = new ArrayList<>();

    ClearedSystem(FlowGraph graph) {
        this.graph = graph;
        List<RationalFunction> gains =
                graph.edges().stream().map(Edge::gain).distinct().toList();
        space = PolynomialSpace.of(gains);
        Map<MultivariatePolynomial<BigInteger>, MultivariatePolynomial<BigInteger>> shared = new HashMap<>();
        Map<RationalFunction, Fraction> byGain = new HashMap<>();
        for (RationalFunction gain : gains) {
            byGain.put(
                    gain,
                    new Fraction(
                            space.numerator(gain), shared.computeIfAbsent(space.denominator(gain), below -> below)));
        }
        graph.edges().forEach(edge -> fractions.put(edge, Objects.requireNonNull(byGain.get(edge.gain()))));
        for (int node = 0; node < graph.signals().size(); node++) {
            List<MultivariatePolynomial<BigInteger>> different = new ArrayList<>();
            for (Edge edge : graph.incoming(node)) {
                MultivariatePolynomial<BigInteger> below = fraction(edge).below();
                if (!below.isOne() && !different.contains(below)) {
                    different.add(below);
                }
            }
            denominators.add(different);
        }
    }

    FlowGraph graph() {
        return graph;
    }

    PolynomialSpace space() {
        return space;
    }

    Fraction fraction(Edge edge) {
        return Objects.requireNonNull(fractions.get(edge));
    }

    /** The factors of a node's entry in D. */
    List<MultivariatePolynomial<BigInteger>> denominators(int node) {
        return denominators.get(node);
    }

    /** Holds the monomials of every determinant: each row adds at most the highest degree among its entries. */
    DegreeBox degreeBound() {
        int[] degrees = new int[space.variableCount()];
        for (int node = 0; node < denominators.size(); node++) {
            for (int variable = 0; variable < degrees.length; variable++) {
                int excess = 0;
                for (Edge edge : graph.incoming(node)) {
                    Fraction gain = fraction(edge);
                    excess = Math.max(
                            excess, gain.above().degree(variable) - gain.below().degree(variable));
                }
                degrees[variable] += excess;
                for (MultivariatePolynomial<BigInteger> below : denominators(node)) {
                    degrees[variable] += below.degree(variable);
                }
            }
        }
        return new DegreeBox(degrees);
    }

    /**
     * No coefficient of a determinant has more bits than this. The sum of the coefficients' magnitudes is a norm that
     * respects products, so a determinant's is at most the product of the rows' sums of norms.
     */
    int coefficientBits() {
        BigInteger bound = BigInteger.ONE;
        for (int node = 0; node < denominators.size(); node++) {
            BigInteger scale = BigInteger.ONE;
            for (MultivariatePolynomial<BigInteger> below : denominators(node)) {
                scale = scale.multiply(norm(below));
            }
            BigInteger row = scale;
            for (Edge edge : graph.incoming(node)) {
                Fraction gain = fraction(edge);
                row = row.add(scale.divide(norm(gain.below())).multiply(norm(gain.above())));
            }
            bound = bound.multiply(row);
        }
        return bound.bitLength();
    }

    private static BigInteger norm(MultivariatePolynomial<BigInteger> polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (Monomial<BigInteger> term : polynomial) {
            sum = sum.add(term.coefficient.abs());
        }
        return sum;
    }
}
