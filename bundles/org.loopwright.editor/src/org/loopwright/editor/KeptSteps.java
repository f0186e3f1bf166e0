package org.loopwright.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.reduction.history.Rearrangements;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.rules.Step;

/** Changes the steps that an open document keeps, each time in one undo step. No step is dropped without a question. */
public final class KeptSteps {

    private KeptSteps() {}

    /**
     * Puts steps after the first so many, and shows the last of them.
     *
     * @return false if the user chose to keep the steps that were there
     */
    public static boolean append(DiagramSession session, Shell shell, int count, List<Step> steps) {
        StepHistory history = session.history();
        Document continued = history.continued(count, steps);
        int reached = count + steps.size();
        if (reached <= history.size() && isSame(history, StepHistory.of(continued), reached)) {
            session.showStep(reached);
            return true;
        }
        if (count < history.size()
                && !ask(
                        shell,
                        "Replace",
                        "Going on from " + (count == 0 ? "the original diagram" : "step " + count) + " replaces "
                                + span(count, history.size()) + ".")) {
            return false;
        }
        session.applySteps(steps.size() == 1 ? steps.get(0).rule().title() : "Automatic Steps", continued, reached);
        return true;
    }

    /** Drops the steps after the one that is shown; all of them if the original is shown. */
    public static void discardLater(DiagramSession session, Shell shell) {
        StepHistory history = session.history();
        int count = session.step();
        if (count < history.size() && ask(shell, "Discard", "This discards " + span(count, history.size()) + ".")) {
            session.applySteps("Discard Steps", history.upTo(count), count);
        }
    }

    /** Applies the same rules to the diagram as it has become. */
    public static void retake(DiagramSession session, Shell shell) {
        StepHistory history = session.history();
        Document retaken = history.retaken(StepSpacing::keepingPlaces);
        int count = StepHistory.count(retaken);
        if (count == history.size()
                || ask(
                        shell,
                        "Discard",
                        "Step " + (count + 1) + " no longer applies to the diagram, so this discards "
                                + span(count, history.size()) + ".")) {
            session.applySteps("Take the Steps Again", retaken, count);
        }
    }

    /** Whether the new steps are those that were there anyway, so that nothing need be replaced. */
    private static boolean isSame(StepHistory old, StepHistory made, int count) {
        return !old.isOutdated()
                && IntStream.rangeClosed(1, count)
                        .allMatch(number -> Rearrangements.sameModel(old.stage(number), made.stage(number)));
    }

    private static String span(int count, int size) {
        return size == count + 1
                ? "step " + size
                : "steps " + (count + 1) + (size == count + 2 ? " and " : " to ") + size;
    }

    private static boolean ask(Shell shell, String verb, String consequence) {
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        verb + " Steps",
                        consequence + " Edit > Undo brings back what is lost.",
                        SWT.NONE,
                        "&" + verb,
                        "Cancel")
                == 0;
    }
}
