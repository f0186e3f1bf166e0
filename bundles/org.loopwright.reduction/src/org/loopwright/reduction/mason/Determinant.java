package org.loopwright.reduction.mason;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.reduction.terms.TermOrder;
import org.loopwright.reduction.walks.Walk;

/**
 * Δ or a cofactor Δk: 1, less the single loops, plus the non-touching pairs, less the triples, and so on.
 *
 * @param terms single loops first, then by size
 */
public record Determinant(Expression label, List<LoopSet> terms) {

    /** Such as {@code 1 - (L1 + L2) + L1*L2}. */
    public Expression inLabels() {
        List<Term> bySize = new ArrayList<>(List.of(new Term(false, Expressions.ONE)));
        terms.stream()
                .collect(Collectors.groupingBy(LoopSet::size, TreeMap::new, Collectors.toList()))
                .forEach((size, sets) -> {
                    Expression sum =
                            Expressions.sum(sets.stream().map(LoopSet::inLabels).toList());
                    bySize.add(new Term(size % 2 == 1, sets.size() == 1 ? sum : new Expression.Group(sum, Span.NONE)));
                });
        return bySize.size() == 1 ? Expressions.ONE : new Expression.Sum(bySize, Span.NONE);
    }

    /** The same terms with each loop's gain put in, unexpanded, such as {@code 1 + G1*H1 + G2*H2 + G1*G2*H1*H2}. */
    public Expression inGains() {
        List<Term> signed = new ArrayList<>(List.of(new Term(false, Expressions.ONE)));
        terms.forEach(set -> signed.add(new Term(set.size() % 2 == 1, set.inGains())));
        return TermOrder.sorted(Expressions.signedSum(signed));
    }

    /** The value in lowest terms. */
    public RationalFunction value() {
        Map<Integer, RationalFunction> gains = new HashMap<>();
        List<RationalFunction> signed = new ArrayList<>(List.of(RationalFunction.ONE));
        for (LoopSet set : terms) {
            Cancellation.check();
            List<RationalFunction> factors = new ArrayList<>();
            for (int i = 0; i < set.size(); i++) {
                Walk loop = set.loops().get(i).walk();
                factors.add(gains.computeIfAbsent(
                        set.indexes().get(i), key -> loop.gain().negate()));
            }
            signed.add(RationalFunction.product(factors));
        }
        return RationalFunction.sum(signed);
    }
}
