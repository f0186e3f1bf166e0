package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Limits;

/**
 * Refuses an expansion by {@link SparseDeterminant} that will pass the {@link Limits}, in a small part of its time and memory.
 *
 * <p>The expansion is rehearsed with each monomial as one {@code long}, a random weighted sum of its exponents, and with
 * coefficients modulo 2⁶⁴. That respects sums and products and can only lose terms, so no refusal is wrong.
 */
final class TermForecast {
    /** With fewer variables, a real term costs little more than a rehearsed one. */
    private static final int FEWEST_VARIABLES = 16;

    private final long[] weights;

    private TermForecast(int variables) {
        weights = new Random(1).longs(variables).toArray();
    }

    static void check(
            List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows,
            List<List<SparseDeterminant.Step>> plan,
            int variables) {
        if (variables >= FEWEST_VARIABLES && mostTerms(rows, plan) > Math.min(Limits.TERMS, Limits.CELLS / variables)) {
            TermForecast forecast = new TermForecast(variables);
            Map<BitSet, Map<Long, Long>> minors = Map.of(new BitSet(), Map.of(0L, 1L));
            for (int row = 0; row < rows.size(); row++) {
                minors = forecast.extend(minors, rows.get(row), plan.get(row));
            }
        }
    }

    /** The most terms that the minors of one row would have if none were alike. */
    private static double mostTerms(
            List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows, List<List<SparseDeterminant.Step>> plan) {
        Map<BitSet, Double> sizes = Map.of(new BitSet(), 1.0);
        double most = 0;
        for (int row = 0; row < rows.size(); row++) {
            Map<BitSet, Double> larger = new HashMap<>();
            for (SparseDeterminant.Step step : plan.get(row)) {
                int entry =
                        Objects.requireNonNull(rows.get(row).get(step.column())).size();
                larger.merge(step.to(), entry * Objects.requireNonNull(sizes.get(step.from())), Double::sum);
            }
            sizes = larger;
            most = Math.max(
                    most, larger.values().stream().mapToDouble(size -> size).sum());
        }
        return most;
    }

    private Map<BitSet, Map<Long, Long>> extend(
            Map<BitSet, Map<Long, Long>> minors,
            Map<Integer, MultivariatePolynomial<BigInteger>> row,
            List<SparseDeterminant.Step> steps) {
        Map<BitSet, Map<Long, Long>> larger = new HashMap<>();
        long terms = 0;
        for (SparseDeterminant.Step step : steps) {
            Map<Long, Long> minor = Objects.requireNonNull(minors.get(step.from()));
            Map<Long, Long> sum = larger.computeIfAbsent(step.to(), key -> new HashMap<>(2 * minor.size()));
            for (Monomial<BigInteger> term : Objects.requireNonNull(row.get(step.column()))) {
                Cancellation.check();
                long monomial = IntStream.range(0, weights.length)
                        .mapToLong(i -> weights[i] * term.exponents[i])
                        .sum();
                long factor = (step.isOdd() ? -1 : 1) * term.coefficient.longValue();
                terms -= sum.size();
                minor.forEach((other, coefficient) -> add(sum, other + monomial, coefficient * factor));
                terms += sum.size();
                Limits.checkExpansion(terms, weights.length);
            }
        }
        return larger;
    }

    private static void add(Map<Long, Long> sum, Long monomial, long coefficient) {
        if (sum.merge(monomial, coefficient, Long::sum) == 0) {
            sum.remove(monomial);
        }
    }
}
