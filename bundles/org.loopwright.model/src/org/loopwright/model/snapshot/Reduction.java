package org.loopwright.model.snapshot;

import java.util.List;

/**
 * The steps by which the user has reduced a document's diagram, which itself stays as it was drawn. Each step holds the
 * whole diagram after it, so it can be shown without the rule that made it. These diagrams have ids of their own. They
 * call the document's named gains by name alone, and so follow every change to their expressions and values.
 *
 * @param diagram the document's diagram as it was before the first step
 * @param steps at least one
 */
public record Reduction(Diagram diagram, List<ReductionStep> steps) {

    /** Copies the steps. */
    public Reduction {
        steps = List.copyOf(steps);
    }
}
