package org.loopwright.reduction.rules;

import java.util.Set;
import org.loopwright.model.snapshot.Diagram;

/** Finishes the layout of a page after a step. Sizes belong to the notation, so it comes from the caller. */
@FunctionalInterface
public interface StepLayout {

    /** For steps that nobody draws. */
    StepLayout NONE = (page, made) -> page.withoutLayout();

    /** @param made the ids of what is new or has a new gain */
    Diagram arrange(Diagram page, Set<String> made);
}
