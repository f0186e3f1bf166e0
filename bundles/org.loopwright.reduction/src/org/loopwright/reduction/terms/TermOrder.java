package org.loopwright.reduction.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Span;
import org.loopwright.model.scope.Scope;

/**
 * Sorts the terms and factors of an unexpanded formula as {@link RationalFunction#toExpression()} prints a polynomial:
 * by falling powers of s or z, then short products first, in the order of their names. So a polynomial looks the same
 * whether the rules, Mason's formula or a solver arrived at it. Terms with brackets or fractions follow in the order that
 * they had. Nothing is collected or multiplied out.
 */
public final class TermOrder {

    /** The names of a product of symbols, in order and as often as their powers say, without the variable. */
    private record Monomial(int power, List<String> names) {}

    private record RankedTerm(Term term, Optional<Monomial> monomial) {}

    /** A higher power would only be a long list of one name. */
    private static final int LARGEST_POWER = 1000;

    private static final Comparator<Monomial> MONOMIALS = Comparator.<Monomial>comparingInt(each -> -each.power())
            .thenComparingInt(each -> each.names().size())
            .thenComparing((one, other) -> Arrays.compare(
                    one.names().toArray(String[]::new), other.names().toArray(String[]::new), Names.ORDER));

    private static final Comparator<Expression> FACTORS = Comparator.comparingInt(TermOrder::rank)
            .thenComparing(factor -> base(factor).orElse(""), Names.ORDER);

    private TermOrder() {}

    public static Expression sorted(Expression formula) {
        Cancellation.check();
        Expression inner = formula.withChildren(
                formula.children().stream().map(TermOrder::sorted).toList());
        if (inner instanceof Expression.Sum sum) {
            return new Expression.Sum(sortedTerms(sum.terms()), Span.NONE);
        }
        return inner instanceof Expression.Product product
                ? Expressions.quotient(product.factors().stream()
                        .sorted(Comparator.comparing(Expression.Factor::value, FACTORS))
                        .toList())
                : inner;
    }

    private static List<Term> sortedTerms(List<Term> terms) {
        List<RankedTerm> ranked = terms.stream()
                .map(term -> new RankedTerm(term, monomial(term.value())))
                .toList();
        List<RankedTerm> sorted = new ArrayList<>(ranked.stream()
                .filter(each -> each.monomial().isPresent())
                .sorted(Comparator.comparing(each -> each.monomial().orElseThrow(), MONOMIALS))
                .toList());
        ranked.stream().filter(each -> each.monomial().isEmpty()).forEach(sorted::add);
        // K - 6 reads better than -6 + K.
        Map<Integer, List<Term>> byPower = new LinkedHashMap<>();
        for (RankedTerm each : sorted) {
            List<Term> group =
                    byPower.computeIfAbsent(each.monomial().map(Monomial::power).orElse(0), key -> new ArrayList<>());
            boolean firstPositive =
                    !each.term().negative() && !group.isEmpty() && group.get(0).negative();
            group.add(firstPositive ? 0 : group.size(), each.term());
        }
        return byPower.values().stream().flatMap(List::stream).toList();
    }

    private static Optional<Monomial> monomial(Expression term) {
        List<Expression.Factor> factors = term.ungrouped() instanceof Expression.Product product
                ? product.factors()
                : List.of(new Expression.Factor(false, term));
        List<String> names = new ArrayList<>();
        for (Expression.Factor factor : factors) {
            Optional<String> name = base(factor.value()).filter(any -> !factor.divides());
            if (name.isPresent()) {
                names.addAll(Collections.nCopies(exponent(factor.value()), name.get()));
            } else if (rank(factor.value()) != 0) {
                return Optional.empty();
            }
        }
        List<String> others = names.stream()
                .filter(name -> !isVariable(name))
                .sorted(Names.ORDER)
                .toList();
        return Optional.of(new Monomial(names.size() - others.size(), others));
    }

    /** Numbers, then symbols, then the variable, then all else. */
    private static int rank(Expression factor) {
        if (factor.ungrouped() instanceof Expression.Literal) {
            return 0;
        }
        return base(factor).map(name -> isVariable(name) ? 2 : 1).orElse(3);
    }

    /** The name of a symbol, or of a whole power of one. */
    private static Optional<String> base(Expression factor) {
        Expression bare = factor.ungrouped();
        Expression base = bare instanceof Expression.Power power && exponent(power) > 0
                ? power.base().ungrouped()
                : bare;
        return base instanceof Expression.Symbol symbol ? Optional.of(symbol.name()) : Optional.empty();
    }

    /** 1 for what is no power, and 0 for a power that is not small and whole. */
    private static int exponent(Expression factor) {
        if (!(factor.ungrouped() instanceof Expression.Power power)) {
            return 1;
        }
        return power.exponent().ungrouped() instanceof Expression.Literal literal
                        && literal.value().isInteger()
                        && literal.value().doubleValue() <= LARGEST_POWER
                ? literal.value().numerator().intValue()
                : 0;
    }

    private static boolean isVariable(String name) {
        return Scope.isReserved(name) && !name.equals(Functions.PI);
    }
}
