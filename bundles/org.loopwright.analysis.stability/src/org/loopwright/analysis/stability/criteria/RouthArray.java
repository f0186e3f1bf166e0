package org.loopwright.analysis.stability.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;

/**
 * Routh's array with unscaled rows, exact and with any symbols, in O(n²) operations on entries.
 *
 * <p>A row of zeros is replaced by the derivative of the auxiliary polynomial above it. A first entry of zero is
 * replaced by a small positive ε. The usual rule goes wrong when roots on the axis are still to come, as ε hides their
 * row of zeros; so ε is added as a multiple of the factor that the two rows share, which keeps that factor intact. A
 * second ε is infinitely smaller than the first. The sign changes then always count the roots in the right half-plane.
 */
public final class RouthArray {
    private static final int MOST_TERMS = 400;
    private static final int MOST_CHARACTERS = 4000;

    private final String variable;
    private final Set<String> taken = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> epsilons = new ArrayList<>();

    /** How a row came about. */
    public enum Origin {
        REGULAR,
        /** Its first entry was zero. */
        EPSILON,
        /** All its entries were zero. */
        DERIVATIVE
    }

    /** The coefficients of this power and of every second one below it. */
    public record Row(int power, List<RationalFunction> entries, Origin origin) {
        public RationalFunction first() {
            return entries.get(0);
        }

        public RationalFunction toPolynomial(String variable) {
            List<RationalFunction> coefficients =
                    new ArrayList<>(Collections.nCopies(power + 1, RationalFunction.ZERO));
            for (int i = 0; i < entries.size(); i++) {
                coefficients.set(power - 2 * i, entries.get(i));
            }
            return RationalFunction.polynomial(variable, coefficients);
        }
    }

    private RouthArray(String variable) {
        this.variable = variable;
    }

    /** The array for coefficients by rising power, of which the last is not zero; nothing if its entries grow too long. */
    public static Optional<RouthArray> of(List<RationalFunction> coefficients, String variable) {
        RouthArray array = new RouthArray(variable);
        coefficients.forEach(coefficient -> array.taken.addAll(coefficient.symbols()));
        int degree = coefficients.size() - 1;
        for (int power = degree; power >= 0; power--) {
            Cancellation.check();
            List<RationalFunction> entries =
                    power >= degree - 1 ? everySecond(coefficients, power) : array.nextEntries(power);
            if (entries.stream().anyMatch(RouthArray::isTooLong)) {
                return Optional.empty();
            }
            array.add(power, entries);
        }
        return Optional.of(array);
    }

    public String variable() {
        return variable;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public List<RationalFunction> firstColumn() {
        return rows.stream().map(Row::first).toList();
    }

    /** Whether no special case arose. If one did, the polynomial is not stable for any values of its symbols. */
    public boolean isRegular() {
        return rows.stream().allMatch(row -> row.origin() == Origin.REGULAR);
    }

    /** The sign of an entry in the limit of small ε; 0 if other symbols decide it. */
    public int sign(RationalFunction entry) {
        if (!epsilons.containsAll(entry.symbols())) {
            return 0;
        }
        RationalFunction limit = entry;
        for (int i = epsilons.size() - 1; i >= 0; i--) {
            limit = lowest(limit.numerator(), epsilons.get(i)).divide(lowest(limit.denominator(), epsilons.get(i)));
        }
        return limit.approximateConstants().toRational().signum();
    }

    /** The sign changes in the first column from a row down; nothing if symbols decide them. */
    public OptionalInt signChanges(int firstRow) {
        int[] signs =
                rows.stream().skip(firstRow).mapToInt(row -> sign(row.first())).toArray();
        return Arrays.stream(signs).anyMatch(sign -> sign == 0)
                ? OptionalInt.empty()
                : OptionalInt.of((int) IntStream.range(1, signs.length)
                        .filter(i -> signs[i] != signs[i - 1])
                        .count());
    }

    /** The roots of the first auxiliary polynomial that are not in mirrored pairs off the axis. */
    public OptionalInt rootsOnAxis() {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).origin() == Origin.DERIVATIVE) {
                OptionalInt changes = signChanges(i - 1);
                return changes.isEmpty()
                        ? changes
                        : OptionalInt.of(rows.get(i - 1).power() - 2 * changes.getAsInt());
            }
        }
        return OptionalInt.of(0);
    }

    static boolean isTooLong(RationalFunction entry) {
        // A fraction whose bits would fit need not be printed to know that its digits do.
        boolean small = entry.isRational()
                && entry.toRational().numerator().bitLength()
                                + entry.toRational().denominator().bitLength()
                        < MOST_CHARACTERS;
        return !small && (entry.termCount() > MOST_TERMS || entry.toString().length() > MOST_CHARACTERS);
    }

    private List<RationalFunction> nextEntries(int power) {
        List<RationalFunction> upper = rows.get(rows.size() - 2).entries();
        List<RationalFunction> lower = rows.get(rows.size() - 1).entries();
        RationalFunction ratio = upper.get(0).divide(lower.get(0));
        return IntStream.rangeClosed(1, power / 2 + 1)
                .mapToObj(i -> i < lower.size() ? upper.get(i).subtract(ratio.multiply(lower.get(i))) : upper.get(i))
                .toList();
    }

    private void add(int power, List<RationalFunction> entries) {
        Row row = new Row(power, entries, Origin.REGULAR);
        if (!row.first().isZero()) {
            rows.add(row);
            return;
        }
        RationalFunction above = rows.get(rows.size() - 1).toPolynomial(variable);
        RationalFunction own = row.toPolynomial(variable);
        RationalFunction replacement = above.derivative(variable);
        if (!own.isZero()) {
            RationalFunction shared = above.gcd(own, variable);
            RationalFunction raised =
                    shared.multiply(RationalFunction.symbol(variable).pow(power - shared.numeratorDegree(variable)));
            replacement = own.add(RationalFunction.symbol(newEpsilon()).multiply(raised));
        }
        rows.add(new Row(
                power,
                everySecond(replacement.coefficients(variable), power),
                own.isZero() ? Origin.DERIVATIVE : Origin.EPSILON));
    }

    private String newEpsilon() {
        String name = "ε";
        for (int number = 2; !taken.add(name); number++) {
            name = "ε" + number;
        }
        epsilons.add(name);
        return name;
    }

    private static List<RationalFunction> everySecond(List<RationalFunction> coefficients, int power) {
        return IntStream.rangeClosed(0, power / 2)
                .mapToObj(i -> coefficients.get(power - 2 * i))
                .toList();
    }

    private static RationalFunction lowest(RationalFunction polynomial, String symbol) {
        return polynomial.coefficients(symbol).stream()
                .filter(coefficient -> !coefficient.isZero())
                .findFirst()
                .orElse(RationalFunction.ZERO);
    }
}
