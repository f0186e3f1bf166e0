package org.loopwright.model.snapshot;

import java.util.List;

/**
 * One step of a {@link Reduction}.
 *
 * @param rule the rule's lasting name, such as {@code negative-feedback}
 * @param description a sentence of plain text
 * @param automatic whether the automatic reduction chose it, and not the user
 * @param basis the number of the earlier step that it starts from, counted from 1, or 0 for the first diagram
 * @param used the ids in that diagram of what the rule works on
 * @param made the ids in {@code diagram} of what it made
 * @param returnDifference 1 minus the gain of the loop that it closes, or empty
 * @param gains the new gains
 * @param definitions the names that steps have given to long gains, and that no block shows any more
 * @param diagram the outcome
 */
public record ReductionStep(
        String rule,
        String description,
        boolean automatic,
        int basis,
        List<String> used,
        List<String> made,
        String returnDifference,
        List<String> gains,
        List<Definition> definitions,
        Diagram diagram) {

    /** Copies the lists. */
    public ReductionStep {
        used = List.copyOf(used);
        made = List.copyOf(made);
        gains = List.copyOf(gains);
        definitions = List.copyOf(definitions);
    }

    /** The same step with its outcome drawn otherwise. */
    public ReductionStep withDiagram(Diagram newDiagram) {
        return new ReductionStep(
                rule, description, automatic, basis, used, made, returnDifference, gains, definitions, newDiagram);
    }
}
