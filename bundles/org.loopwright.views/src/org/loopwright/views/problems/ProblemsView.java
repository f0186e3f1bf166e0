package org.loopwright.views.problems;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.loop.util.LoopValidator;
import org.loopwright.model.validation.Problem;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.base.ResultView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;

/** Lists what is missing or wrong in the diagram. Choosing a line selects its element; the tab counts the lines. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public final class ProblemsView extends ResultView {
    public static final String ID = "org.loopwright.views.problems";

    private static final int MOST_SHOWN = 200;

    private ResultSheet sheet;

    @Override
    protected void createContents(Composite parent) {
        sheet = new ResultSheet(parent);
    }

    @Override
    protected boolean worksHidden() {
        return true;
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        return () -> {
            List<Problem> problems = LoopValidator.problems(subject.document());
            return () -> show(problems);
        };
    }

    @Override
    protected void showMessage(List<Entry> message) {
        sheet.show(message);
        setPartName("Problems");
    }

    @Override
    protected String purpose() {
        return "Unwired ports, bad expressions and other problems of a diagram are listed here.";
    }

    @Override
    public void setFocus() {
        sheet.setFocus();
    }

    private void show(List<Problem> problems) {
        if (problems.isEmpty()) {
            showMessage(List.of(Prose.muted("No problems.")));
            return;
        }
        DiagramSession session = session().orElseThrow();
        Entry list = new CellGrid(
                problems.stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .limit(MOST_SHOWN)
                        .map(problem -> CellGrid.Row.of(severity(problem), Prose.of(problem.message()))
                                .chosenBy(() -> session.select(problem.ids())))
                        .toList(),
                false);
        int more = problems.size() - MOST_SHOWN;
        sheet.show(more > 0 ? List.of(list, Prose.muted("… and " + more + " more.")) : List.of(list));
        setPartName("Problems (" + problems.size() + ")");
    }

    private static Prose severity(Problem problem) {
        return problem.isError() ? new Prose("Error", Ink.ERROR, true) : new Prose("Warning", Ink.WARNING, true);
    }
}
