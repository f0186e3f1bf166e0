package org.loopwright.analysis.time;

import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;

/** Refuses a diagram that mixes s and z, for analyses that accept symbols with no value. */
public final class OneVariable {
    private OneVariable() {}

    /** @throws InputException naming the block that is in the wrong variable */
    public static void require(Study study) {
        String other = study.isDiscrete() ? "s" : "z";
        if (study.withValues().graph().edges().stream()
                .anyMatch(edge -> edge.gain().dependsOn(other))) {
            // The system in numbers has the message that every other analysis gives.
            study.numeric().transfer();
        }
    }
}
