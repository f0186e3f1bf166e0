package org.loopwright.reduction.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;

/**
 * One application of a rule. If the diagram has positions, the rule puts each new element on the right row, but only
 * roughly, until a {@link StepLayout} has made room.
 *
 * @param description a sentence of plain text
 * @param touchedBefore the ids in {@code before} of what the rule works on
 * @param touchedAfter the ids in {@code after} of what it made
 * @param gains the new gains, in the names of the blocks and unexpanded; none if the rule only rewires
 * @param returnDifference 1 minus the gain of the loop that it closes, if it closes one
 * @param automatic whether the automatic reduction chose it, and not the user
 */
public record Step(
        Rule rule,
        String description,
        Document before,
        Document after,
        Set<String> touchedBefore,
        Set<String> touchedAfter,
        List<Expression> gains,
        Optional<Expression> returnDifference,
        boolean automatic) {

    /** An automatic step that closes no loop. */
    Step(
            Rule rule,
            String description,
            Document before,
            Document after,
            Set<String> touchedBefore,
            Set<String> touchedAfter,
            List<Expression> gains) {
        this(rule, description, before, after, touchedBefore, touchedAfter, gains, Optional.empty(), true);
    }

    /** The id of the subsystem in which the step was taken; empty for the top page. */
    public String page() {
        return touchedBefore.stream().findFirst().map(before::ownerOf).orElse("");
    }

    /** The step with its layout finished. What it worked on gives way before anything else does. */
    public Step arranged(StepLayout layout) {
        String page = page();
        Set<String> loose = new HashSet<>(touchedAfter);
        after.diagramOf(page).elements().stream()
                .map(Element::id)
                .filter(touchedBefore::contains)
                .forEach(loose::add);
        return with(after.withDiagramOf(page, layout.arrange(after.diagramOf(page), loose)), automatic);
    }

    Step with(Document newAfter, boolean newAutomatic) {
        return new Step(
                rule,
                description,
                before,
                newAfter,
                touchedBefore,
                touchedAfter,
                gains,
                returnDifference,
                newAutomatic);
    }
}
