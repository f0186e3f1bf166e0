package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;

/**
 * Tidies a formula as one does at the blackboard: fractions inside fractions are cleared and equal factors cancel, but no
 * bracket is multiplied out. So {@code (G/(1+G*H))/(1+G/(1+G*H))} becomes {@code G/(1+G*H+G)}.
 *
 * @param factors by a key that ignores the order of terms
 */
record FactoredFraction(Rational coefficient, Map<String, Factor> factors) {

    private static final int LARGEST_POWER = 100;

    /** A symbol, a call or a sum, and its power, which is negative below the bar. */
    record Factor(Expression base, int power) {}

    static Expression tidy(Expression formula) {
        return of(formula).expression();
    }

    private static FactoredFraction of(Expression formula) {
        Expression bare = formula.ungrouped();
        if (bare instanceof Literal literal) {
            return number(literal.value());
        }
        if (bare instanceof Sum sum) {
            return sum(sum.terms().stream()
                    .map(term -> of(term.value()).times(number(Rational.of(term.negative() ? -1 : 1)), 1))
                    .toList());
        }
        if (bare instanceof Product product) {
            FactoredFraction result = number(Rational.ONE);
            for (Expression.Factor factor : product.factors()) {
                result = result.times(of(factor.value()), factor.divides() ? -1 : 1);
            }
            return result;
        }
        if (bare instanceof Power power
                && power.exponent().ungrouped() instanceof Literal exponent
                && exponent.value().isInteger()
                && exponent.value().doubleValue() <= LARGEST_POWER) {
            return number(Rational.ONE)
                    .times(of(power.base()), exponent.value().numerator().intValue());
        }
        return single(bare.toExplicitText(), new Factor(bare, 1));
    }

    private static FactoredFraction number(Rational value) {
        return new FactoredFraction(value, Map.of());
    }

    private static FactoredFraction single(String key, Factor factor) {
        return new FactoredFraction(Rational.ONE, Map.of(key, factor));
    }

    /** Takes out the lowest power of each factor, which gives the common denominator and the common factors at once. */
    private static FactoredFraction sum(List<FactoredFraction> all) {
        Map<String, FactoredFraction> like = new LinkedHashMap<>();
        all.forEach(term -> like.merge(
                term.key(), term, (a, b) -> new FactoredFraction(a.coefficient.add(b.coefficient), a.factors)));
        List<FactoredFraction> terms = like.values().stream()
                .filter(term -> !term.coefficient.isZero())
                .toList();
        if (terms.size() < 2) {
            return terms.isEmpty() ? number(Rational.ZERO) : terms.get(0);
        }
        Map<String, Factor> lowest = new LinkedHashMap<>();
        terms.forEach(term -> term.factors.forEach((key, factor) -> lowest.computeIfAbsent(
                key,
                absent -> new Factor(
                        factor.base(),
                        terms.stream().mapToInt(each -> each.powerOf(key)).min().orElse(0)))));
        // The sign of -a - b goes in front too, where it may meet another.
        Rational sign = Rational.of(terms.stream().allMatch(term -> term.coefficient.signum() < 0) ? -1 : 1);
        FactoredFraction common = number(sign).times(new FactoredFraction(Rational.ONE, lowest), 1);
        List<FactoredFraction> rests =
                terms.stream().map(term -> term.times(common, -1)).toList();
        Expression sum =
                Expressions.sum(rests.stream().map(FactoredFraction::expression).toList());
        if (rests.stream().anyMatch(FactoredFraction::isBareSum)) {
            // Its brackets have just fallen, and like terms may now meet.
            return common.times(of(sum), 1);
        }
        String key = rests.stream()
                .map(rest -> rest.coefficient + "*" + rest.key())
                .sorted()
                .collect(Collectors.joining("+", "(", ")"));
        return common.times(single(key, new Factor(sum, 1)), 1);
    }

    private boolean isBareSum() {
        return coefficient.isOne()
                && factors.size() == 1
                && factors.values().stream().allMatch(f -> f.power() == 1 && f.base() instanceof Sum);
    }

    private int powerOf(String key) {
        return factors.containsKey(key) ? factors.get(key).power() : 0;
    }

    private String key() {
        return factors.keySet().stream()
                .sorted()
                .map(key -> key + "^" + powerOf(key))
                .collect(Collectors.joining("*"));
    }

    private FactoredFraction times(FactoredFraction other, int power) {
        Map<String, Factor> product = new LinkedHashMap<>(factors);
        other.factors.forEach((key, factor) ->
                product.put(key, new Factor(factor.base(), powerOf(key) + power * factor.power())));
        product.values().removeIf(factor -> factor.power() == 0);
        return new FactoredFraction(coefficient.multiply(other.coefficient.pow(power)), product);
    }

    private Expression expression() {
        if (coefficient.isZero()) {
            return Expressions.ZERO;
        }
        List<Expression.Factor> parts =
                new ArrayList<>(List.of(new Expression.Factor(false, Expressions.number(coefficient))));
        factors.values().stream()
                .sorted(Comparator.comparing(factor -> factor.base() instanceof Sum))
                .forEach(factor -> parts.add(new Expression.Factor(
                        factor.power() < 0, Expressions.power(factor.base(), Math.abs(factor.power())))));
        return Expressions.quotient(parts);
    }
}
