package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.analysis.wording.Spelling;

/**
 * A function of z by its gain, zeros and poles, each complex pair listed once. It is written in factors, with each
 * root's distance from the unit circle right to the wanted digits: expanded coefficients would move the poles of a
 * fast-sampled system across it.
 */
record Factored(BigComplex gain, List<BigComplex> zeros, List<BigComplex> poles, int delay) {
    /** Parts below two to this power are zero, and distances from the unit circle below half of it. */
    private static final int SMALLEST = -200;

    Expression toExpression(int digits) {
        Map<String, Expression> factors = new LinkedHashMap<>();
        Map<String, Integer> powers = new HashMap<>();
        factors.put("z", Expressions.symbol("z"));
        powers.put("z", -delay);
        for (int sign : new int[] {1, -1}) {
            for (BigComplex root : sign > 0 ? zeros : poles) {
                BigComplex point = root.withoutPartsBelow(SMALLEST);
                Expression factor = factor(point, root.im().signum() == 0, digits);
                factors.putIfAbsent(factor.toText(), factor);
                powers.merge(factor.toText(), sign, Integer::sum);
            }
        }
        List<Expression.Factor> all = new ArrayList<>(List.of(
                new Expression.Factor(false, Spelling.decimal(gain.exactReal().round(digits)))));
        factors.forEach((text, factor) -> {
            int power = powers.getOrDefault(text, 0);
            all.add(new Expression.Factor(power < 0, Expressions.power(factor, Math.abs(power))));
        });
        return Expressions.quotient(all);
    }

    private static Expression factor(BigComplex root, boolean real, int digits) {
        Expression z = Expressions.symbol("z");
        BigComplex one = BigComplex.of(Rational.ONE, root.bits());
        BigComplex square = root.multiply(root.conjugate());
        int kept =
                digits + Math.max(leadingZeros(square.subtract(one)), real ? 0 : 2 * leadingZeros(root.subtract(one)));
        if (real) {
            return Expressions.subtract(z, Spelling.decimal(root.exactReal().round(kept)));
        }
        Expression middle = Expressions.multiply(
                Spelling.decimal(root.exactReal().timesPowerOfTwo(1).round(kept)), z);
        return Expressions.add(
                Expressions.subtract(Expressions.power(z, 2), middle),
                Spelling.decimal(square.exactReal().round(kept)));
    }

    private static int leadingZeros(BigComplex distance) {
        return distance.size() < SMALLEST / 2 ? 0 : (int) Math.max(0, -distance.size() * Math.log10(2));
    }
}
