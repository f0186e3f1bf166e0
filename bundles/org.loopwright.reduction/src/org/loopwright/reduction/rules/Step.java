package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.model.snapshot.Document;

/**
 * One application of a rule. If the diagram has positions, the rule puts each new element on the right row, but only
 * roughly: sizes belong to the notation, which should then make room round {@code touchedAfter}.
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

    Step withAfter(Document newAfter) {
        return new Step(rule, description, before, newAfter, touchedBefore, touchedAfter, gains);
    }
}
