package org.loopwright.analysis;

import java.util.List;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Document;

/**
 * A computation on the system under study, contributed to the extension point {@code org.loopwright.analysis.analyses}.
 * It then appears in the window, as a command and in reports.
 *
 * <p>An analysis keeps no state and may run on any thread, again at each move of a slider. Long loops call
 * {@code Cancellation.check()}.
 */
public interface Analysis {
    /** Returns what the user can choose: options of the command, and controls above the view. */
    default List<Option> options() {
        return List.of();
    }

    /** Returns whether an option counts, given the chosen words of the others. The window hides one that does not. */
    default boolean uses(Option option, Arguments arguments) {
        return true;
    }

    /** Returns whether an option can change the result for a document. The window hides one that cannot. */
    default boolean matters(Option option, Document document) {
        return true;
    }

    /**
     * Runs the analysis.
     *
     * @throws org.loopwright.algebra.InputException if the system or an argument does not allow it; the message is
     *     shown in place of the result
     */
    Result run(Study study, Arguments arguments);
}
