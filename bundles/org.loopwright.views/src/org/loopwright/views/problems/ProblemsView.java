package org.loopwright.views.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.ProblemFixes;
import org.loopwright.model.loop.util.LoopValidator;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Problem;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.reduction.history.Rearrangements;
import org.loopwright.views.base.ResultView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.LinkRow;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.MainWindow;

/** Lists what is missing or wrong in the diagram. Choosing a line selects its element, and its fixes stand under it. */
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
        // The subject may hold an input and an output that the user never drew.
        Document drawn = session().orElseThrow().document();
        List<String> doubts = Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(IEditorPart::getEditorInput)
                .map(input -> input instanceof DiagramInput opened
                                && !opened.doubts().isEmpty()
                                && Rearrangements.sameModel(opened.document(), drawn)
                        ? opened.doubts()
                        : List.<String>of())
                .orElse(List.of());
        List<Problem> omissions = fixes().map(ProblemFixes::omissions).orElse(List.of());
        return () -> {
            List<Problem> problems = withDoubts(
                    Stream.concat(LoopValidator.problems(drawn).stream(), omissions.stream())
                            .toList(),
                    doubts);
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

    /** Adds the doubts about the file's text that the diagram does not raise itself. They hold until it is edited. */
    private static List<Problem> withDoubts(List<Problem> problems, List<String> doubts) {
        Set<String> told = problems.stream()
                .map(problem -> withoutPlace(problem.message()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        problems.stream(),
                        doubts.stream()
                                .filter(doubt -> !told.contains(withoutPlace(doubt)))
                                .map(Problem::warning))
                .toList();
    }

    private static String withoutPlace(String message) {
        return message.substring(message.indexOf(": ") + 1);
    }

    private void show(List<Problem> problems) {
        if (problems.isEmpty()) {
            showMessage(List.of(Prose.muted("No problems.")));
            return;
        }
        List<Entry> entries = new ArrayList<>();
        problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(MOST_SHOWN)
                .forEach(problem -> entries.addAll(entriesOf(problem)));
        if (problems.size() > MOST_SHOWN) {
            entries.add(Prose.muted("… and " + (problems.size() - MOST_SHOWN) + " more."));
        }
        sheet.show(entries);
        setPartName("Problems (" + problems.size() + ")");
    }

    private List<Entry> entriesOf(Problem problem) {
        DiagramSession session = session().orElseThrow();
        Runnable showParameters = () -> MainWindow.showView(ParametersView.ID);
        Map<String, Runnable> fixes = fixes().map(editor -> editor.of(problem))
                .filter(found -> !found.isEmpty())
                .orElse(
                        problem.message().matches("(?s)(Definition|The \\w+ of parameter) .*")
                                ? Map.of("Edit it in Parameters", showParameters)
                                : Map.of());
        CellGrid.Row row = CellGrid.Row.of(severity(problem), Prose.of(problem.message()))
                .chosenBy(() -> session.selectInOriginal(problem.ids()));
        return List.of(new CellGrid(List.of(row), false), new LinkRow(fixes));
    }

    private Optional<ProblemFixes> fixes() {
        return Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(editor -> editor.getAdapter(ProblemFixes.class));
    }

    private static Prose severity(Problem problem) {
        return problem.isError() ? new Prose("Error", Ink.ERROR, true) : new Prose("Warning", Ink.WARNING, true);
    }
}
