package org.loopwright.views.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.Recomputer;

/** A view that computes a result in the background after each edit, and says why when there is none. */
public abstract class ResultView extends SessionView {
    private static final int MOST_PROBLEMS = 4;

    private final Recomputer<Runnable> recomputer =
            new Recomputer<>(getClass().getSimpleName(), Runnable::run, this::showFailure, this::showBusy);

    /**
     * Returns the work to do, which gives the code that shows its result. The work runs on another thread, so it takes
     * along what it needs from the widgets.
     */
    protected abstract Callable<Runnable> task(Subject subject);

    /** Shows words in place of a result. */
    protected abstract void showMessage(List<Entry> message);

    /** One sentence on what the view shows, for when it has nothing to show. */
    protected abstract String purpose();

    /** What to tell the user about a diagram with nothing in it. */
    protected String hintWhenEmpty(Diagram.Kind kind) {
        return purpose();
    }

    protected void showFailure(Throwable failure) {
        List<Entry> message = new ArrayList<>();
        if (failure instanceof ModelException unfinished) {
            List<Problem> problems = unfinished.problems();
            message.add(Prose.muted("There is no result until this is mended:"));
            problems.stream()
                    .limit(MOST_PROBLEMS)
                    .forEach(problem -> message.add(ActionLink.inText(
                            problem.message(),
                            () -> session().ifPresent(open -> open.selectInOriginal(problem.ids())))));
            if (problems.size() > MOST_PROBLEMS) {
                message.add(Prose.muted("The Problems view lists all " + problems.size() + "."));
            }
        } else {
            message.add(Prose.of(Failures.explain(failure)));
        }
        showMessage(message);
    }

    @Override
    protected final void refresh() {
        DiagramSession session = session().orElse(null);
        if (session == null) {
            stopWith(Prose.muted(purpose()));
        } else if (Subject.of(session).isEmpty()) {
            forgetDiagram();
            stopWith(Prose.muted(hintWhenEmpty(session.document().diagram().kind())));
        } else {
            recomputer.request(task(Subject.of(session)));
        }
    }

    @Override
    protected void forgetDiagram() {
        stopWith();
    }

    @Override
    public void dispose() {
        recomputer.cancel();
        super.dispose();
    }

    /** Takes the last result away, as it no longer belongs to the diagram. */
    private void showBusy() {
        showMessage(List.of(
                Prose.muted("Working…"),
                ActionLink.button(
                        "Cancel",
                        () -> stopWith(Prose.muted("Cancelled."), ActionLink.button("Try Again", this::refresh)))));
    }

    private void stopWith(Entry... message) {
        recomputer.cancel();
        showMessage(List.of(message));
    }
}
