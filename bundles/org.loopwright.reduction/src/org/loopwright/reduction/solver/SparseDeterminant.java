package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.PolynomialSpace;

/**
 * The determinant of a sparse matrix of polynomials by Laplace's expansion, row after row, computing each minor once.
 * It never divides, and only ever multiplies a minor by an entry. A first pass, on the pattern alone, finds the minors
 * that take part; where the entries are different symbols, those of one row together have no more terms than the answer.
 */
final class SparseDeterminant {

    /** Past so many minors of one size, the pattern is too tangled for this method. */
    private static final int MOST_MINORS = 2000;

    /** The minor on the columns {@code from} and the next row's entry in a column add to the minor on {@code to}. */
    record Step(BitSet from, int column, BitSet to) {
        boolean isOdd() {
            return from.get(column, Math.max(column, from.length())).cardinality() % 2 == 1;
        }
    }

    private SparseDeterminant() {}

    /**
     * Empty if there are too many minors.
     *
     * @param rows the entries of each row by column; neighbouring rows should share their columns
     */
    static Optional<MultivariatePolynomial<BigInteger>> determinant(
            List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows, PolynomialSpace space) {
        return plan(rows).map(plan -> {
            TermForecast.check(rows, plan, space.variableCount());
            Map<BitSet, MultivariatePolynomial<BigInteger>> minors = Map.of(new BitSet(), space.one());
            for (int row = 0; row < rows.size(); row++) {
                minors = extend(minors, rows.get(row), plan.get(row));
            }
            return minors.values().stream().findAny().orElseGet(space::zero);
        });
    }

    private static Optional<List<List<Step>>> plan(List<Map<Integer, MultivariatePolynomial<BigInteger>>> rows) {
        int[] lastRow = new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column : rows.get(row).keySet()) {
                lastRow[column] = row;
            }
        }
        List<List<Step>> plan = new ArrayList<>();
        Set<BitSet> minors = Set.of(new BitSet());
        for (int row = 0; row < rows.size() && minors.size() <= MOST_MINORS; row++) {
            Cancellation.check();
            int current = row;
            Set<Integer> columns = rows.get(row).keySet();
            int[] due = columns.stream()
                    .mapToInt(c -> c)
                    .filter(c -> lastRow[c] == current)
                    .toArray();
            List<Step> steps = new ArrayList<>();
            minors.forEach(from -> addSteps(from, columns, due, steps));
            plan.add(steps);
            minors = Set.copyOf(steps.stream().map(Step::to).toList());
        }
        if (plan.size() < rows.size()) {
            return Optional.empty();
        }
        for (int row = plan.size() - 2; row >= 0; row--) {
            Set<BitSet> used =
                    Set.copyOf(plan.get(row + 1).stream().map(Step::from).toList());
            plan.get(row).removeIf(step -> !used.contains(step.to()));
        }
        return Optional.of(plan);
    }

    /** A column that no later row has is due: it must be taken by now. */
    private static void addSteps(BitSet from, Set<Integer> columns, int[] due, List<Step> steps) {
        for (int column : columns) {
            BitSet to = (BitSet) from.clone();
            to.set(column);
            boolean possible = !from.get(column);
            for (int other : due) {
                possible &= to.get(other);
            }
            if (possible) {
                steps.add(new Step(from, column, to));
            }
        }
    }

    private static Map<BitSet, MultivariatePolynomial<BigInteger>> extend(
            Map<BitSet, MultivariatePolynomial<BigInteger>> minors,
            Map<Integer, MultivariatePolynomial<BigInteger>> row,
            List<Step> steps) {
        Map<BitSet, MultivariatePolynomial<BigInteger>> larger = new HashMap<>();
        long terms = 0;
        for (Step step : steps) {
            MultivariatePolynomial<BigInteger> minor = Objects.requireNonNull(minors.get(step.from()));
            MultivariatePolynomial<BigInteger> entry = Objects.requireNonNull(row.get(step.column()));
            MultivariatePolynomial<BigInteger> sum = larger.computeIfAbsent(step.to(), key -> minor.createZero());
            for (var term : step.isOdd() ? entry.clone().negate() : entry) {
                Cancellation.check();
                terms -= sum.size();
                boolean isOne = term.isZeroVector() && term.coefficient.isOne();
                for (var other : minor) {
                    sum.add(isOne ? other : sum.monomialAlgebra.multiply(other, term));
                }
                terms += sum.size();
                Limits.checkExpansion(terms, sum.nVariables);
            }
        }
        return larger;
    }
}
