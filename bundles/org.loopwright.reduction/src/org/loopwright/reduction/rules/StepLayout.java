package org.loopwright.reduction.rules;

import java.util.Set;
import org.loopwright.model.snapshot.Diagram;

/** Finishes the layout of a page after a step. Sizes belong to the notation, so it comes from the caller. */
@FunctionalInterface
public interface StepLayout {

    /** For steps that nobody draws. */
    StepLayout NONE = (page, loose) -> page.withoutLayout();

    /** @param loose the ids of what may move freely, and of the connections that have new gains */
    Diagram arrange(Diagram page, Set<String> loose);
}
