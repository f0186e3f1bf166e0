package org.loopwright.reduction.mason;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.terms.TermOrder;

/** Loops of which no two touch, by their indexes from 0 in {@link Mason#loops()}. */
public record LoopSet(List<Integer> indexes, List<Labelled> loops) {

    public int size() {
        return loops.size();
    }

    /** Such as {@code L1*L3}. */
    public Expression inLabels() {
        return Expressions.product(loops.stream().map(Labelled::label).toList());
    }

    public Expression inGains() {
        return TermOrder.sorted(Expressions.product(
                loops.stream().map(loop -> loop.walk().expression()).toList()));
    }

    public RationalFunction gain() {
        return RationalFunction.product(
                loops.stream().map(loop -> loop.walk().gain()).toList());
    }

    /** The elements and connections of the document that the loops pass. */
    public Set<String> ids() {
        return loops.stream()
                .flatMap(loop -> loop.walk().ids().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
