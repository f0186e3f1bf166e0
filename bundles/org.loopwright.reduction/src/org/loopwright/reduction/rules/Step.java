package org.loopwright.reduction.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.model.snapshot.Document;

/**
 * One application of a rule. What it makes has only a rough position in {@code after}: the notation, which knows
 * the sizes, should make room for it.
 *
 * @param description a sentence of plain text
 * @param touchedBefore the ids in {@code before} of what the rule works on
 * @param touchedAfter the ids in {@code after} of what it made
 * @param gains the new gains, in the names of the blocks and unexpanded; none if the rule only rewires
 */
public record Step(
        Rule rule,
        String description,
        Document before,
        Document after,
        Set<String> touchedBefore,
        Set<String> touchedAfter,
        List<Expression> gains) {

    /** All that the rule touched, before or after. */
    public Set<String> touched() {
        Set<String> ids = new HashSet<>(touchedBefore);
        ids.addAll(touchedAfter);
        return ids;
    }

    Step withAfter(Document newAfter) {
        return new Step(rule, description, before, newAfter, touchedBefore, touchedAfter, gains);
    }
}
