package org.loopwright.analysis.discretisation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.analysis.wording.Spelling;

/**
 * A function of z by its gain, zeros and poles, each complex pair listed once. It is written in factors, with the
 * digits that {@link Spelling#factor} finds for each: expanded coefficients would move the poles of a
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
        BigComplex square = root.multiply(root.conjugate());
        boolean onCircle =
                square.subtract(BigComplex.of(Rational.ONE, root.bits())).size() < SMALLEST / 2;
        Rational re = root.exactReal();
        Stream<Rational> coefficients = real
                ? Stream.of(onCircle ? Rational.of(-re.signum()) : re.negate(), Rational.ONE)
                : Stream.of(
                        onCircle ? Rational.ONE : square.exactReal(),
                        re.timesPowerOfTwo(1).negate(),
                        Rational.ONE);
        return Spelling.PEOPLE
                .withDigits(digits)
                .factor(coefficients.map(RationalFunction::of).toList(), "z", false);
    }
}
