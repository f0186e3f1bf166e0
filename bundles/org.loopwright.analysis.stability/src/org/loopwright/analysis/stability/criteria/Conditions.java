package org.loopwright.analysis.stability.criteria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;

/**
 * The inequalities for stability: each entry in the first column of a regular Routh array is positive. Each is stripped
 * of the factors that earlier ones make positive.
 *
 * @param positive polynomials that must all be above 0
 * @param assumed the leading coefficient, if symbols decide its sign; the conditions are for where it is positive
 * @param possible false if no values can make the polynomial stable
 */
public record Conditions(List<RationalFunction> positive, Optional<RationalFunction> assumed, boolean possible) {
    /**
     * Reads the conditions off an array.
     *
     * @param leading of the characteristic polynomial. After the bilinear map, the array starts with another
     *     coefficient, which a stable polynomial has with the same sign.
     */
    public static Conditions of(RouthArray array, RationalFunction leading) {
        List<RationalFunction> column = array.firstColumn();
        RationalFunction sign = RationalFunction.of(array.sign(leading) < 0 ? -1 : 1);
        Map<RationalFunction, Integer> signs = new HashMap<>();
        Set<RationalFunction> positive = new LinkedHashSet<>();
        boolean possible = array.isRegular();
        // The last entry is the constant coefficient, which is often a factor of the others.
        List<RationalFunction> entries = new ArrayList<>(column);
        entries.addAll(0, List.of(leading, column.get(column.size() - 1)));
        for (int i = 0; i < entries.size() && possible; i++) {
            RationalFunction condition = simplify(entries.get(i).multiply(sign), signs);
            if (condition.isConstant()) {
                possible = array.sign(condition) > 0;
            } else if (i > 0) {
                positive.add(condition);
            }
        }
        return new Conditions(
                List.copyOf(positive), Optional.of(leading).filter(value -> !value.isConstant()), possible);
    }

    /** A polynomial with the sign of the entry, given the signs known so far. A single factor becomes known. */
    private static RationalFunction simplify(RationalFunction entry, Map<RationalFunction, Integer> signs) {
        Factorization factors = Factorization.of(entry);
        int sign = factors.constant().signum();
        List<RationalFunction> open = new ArrayList<>();
        for (Map.Entry<RationalFunction, Integer> power : factors.powers().entrySet()) {
            RationalFunction factor = power.getKey();
            boolean odd = power.getValue() % 2 != 0;
            int known = factor.isConstant()
                    ? factor.approximateConstants().toRational().signum()
                    : signs.getOrDefault(factor, 0);
            if (known != 0) {
                sign *= odd ? known : 1;
            } else if (odd || power.getValue() > 0) {
                open.add(odd ? factor : factor.pow(2));
            }
        }
        if (open.size() == 1) {
            signs.put(open.get(0), sign);
        }
        return RationalFunction.product(open).multiply(RationalFunction.of(sign));
    }
}
