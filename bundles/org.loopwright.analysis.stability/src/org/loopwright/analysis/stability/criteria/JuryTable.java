package org.loopwright.analysis.stability.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;

/**
 * Jury's table in its scaled form, whose entries stay short. Under each row stands the same row reversed. The next row
 * is the first minus α times the second, with α chosen to cancel the last entry. For a positive leading coefficient,
 * the first entries that are negative count the roots outside the unit circle, provided that none is zero.
 *
 * @param rows each by falling power, without the reversed ones; they end early at a first entry of zero
 */
public record JuryTable(List<List<RationalFunction>> rows) {
    /** The table for coefficients by rising power; nothing if its entries grow too long. */
    public static Optional<JuryTable> of(List<RationalFunction> coefficients) {
        List<RationalFunction> top = new ArrayList<>(coefficients);
        Collections.reverse(top);
        List<List<RationalFunction>> rows = new ArrayList<>(List.of(top));
        for (List<RationalFunction> row = top;
                row.size() > 1 && !row.get(0).isZero();
                row = rows.get(rows.size() - 1)) {
            Cancellation.check();
            if (row.stream().anyMatch(RouthArray::isTooLong)) {
                return Optional.empty();
            }
            rows.add(next(row));
        }
        return Optional.of(new JuryTable(rows));
    }

    /** The α of a row. */
    public static RationalFunction ratio(List<RationalFunction> row) {
        return row.get(row.size() - 1).divide(row.get(0));
    }

    public List<RationalFunction> firstColumn() {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    /** Whether no first entry is zero. One that is shows a root on or outside the circle. */
    public boolean isRegular() {
        return !rows.get(rows.size() - 1).get(0).isZero();
    }

    /** The roots outside the unit circle; nothing if the table is not regular, or symbols decide its signs. */
    public OptionalInt rootsOutside() {
        if (!isRegular() || !firstColumn().stream().allMatch(RationalFunction::isConstant)) {
            return OptionalInt.empty();
        }
        int[] signs = firstColumn().stream()
                .mapToInt(entry -> entry.approximateConstants().toRational().signum())
                .toArray();
        return OptionalInt.of(
                (int) Arrays.stream(signs).filter(sign -> sign != signs[0]).count());
    }

    private static List<RationalFunction> next(List<RationalFunction> row) {
        RationalFunction ratio = ratio(row);
        int last = row.size() - 1;
        return IntStream.range(0, last)
                .mapToObj(i -> row.get(i).subtract(ratio.multiply(row.get(last - i))))
                .toList();
    }
}
