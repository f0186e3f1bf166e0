package org.loopwright.editor.workbench;

import java.util.List;
import java.util.function.BiFunction;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.StepWarnings;

/** The words above the canvas that say which step of a reduction it shows, with the links that lead to the others. */
final class StepTrail {

    private StepTrail() {}

    /** @param link makes markup of a label and its action */
    static List<String> words(EditorSession session, BiFunction<String, Runnable, String> link) {
        int step = session.step();
        int count = StepHistory.count(session.document());
        if (count == 0) {
            return List.of();
        }
        if (step == 0) {
            return List.of(
                    "Original diagram",
                    link.apply("Step 1 ›", () -> session.showStep(1)),
                    link.apply("Last step (" + count + ") »", () -> session.showStep(count)));
        }
        return List.of(
                        link.apply("« Original", () -> session.showStep(0)),
                        link.apply("‹ Back", () -> session.showStep(step - 1)),
                        "Step " + step + " of " + count,
                        step < count ? link.apply("Forward ›", () -> session.showStep(step + 1)) : "")
                .stream()
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** What the user must know of the steps or of the one that is shown; mostly nothing. */
    static String warning(EditorSession session) {
        if (session.document().reduction().isEmpty()) {
            return "";
        }
        StepHistory history = session.history();
        if (history.isOutdated()) {
            return WorkedReduction.OUTDATED;
        }
        try {
            int step = session.step();
            if (step == 0 || StepWarnings.of(history.step(step)).isEmpty()) {
                return "";
            }
            // The words depend on what the steps before have added.
            return StepWarnings.of(history.steps(step)).get(step - 1);
        } catch (InputException damaged) {
            return damaged.getMessage();
        }
    }
}
