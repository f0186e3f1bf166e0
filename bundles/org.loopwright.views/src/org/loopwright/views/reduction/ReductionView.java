package org.loopwright.views.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.handlers.IHandlerService;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.working.StarredSteps;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.views.base.ResultView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingCaveats;
import org.loopwright.views.base.WorkingEntries;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Cell;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.CellStack;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.DropDown;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;

/** Lists the steps that the user has taken, and what the names in them stand for. Choosing a step shows it on the canvas. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public final class ReductionView extends ResultView {
    public static final String ID = "org.loopwright.views.reduction";

    private static final String ORIGINAL = "Original diagram";
    private static final int MOST_STEPS = 200;
    private static final int MOST_DEFINITIONS = 100;

    private final DropDown export = new DropDown("Copy or Export", "copy", StepsExport::addMenus);
    private Composite bar;

    private ResultSheet sheet;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = Bars.create(parent);
        Link actions = new Link(bar, SWT.NONE);
        actions.setText(
                "<a href=\"org.loopwright.editor.hint\">Hint</a>    <a href=\"org.loopwright.editor.nextStep\">Next step</a>    <a href=\""
                        + FinishHandler.COMMAND + "\">Finish</a>  ");
        actions.addListener(SWT.Selection, event -> execute(event.text));

        sheet = new ResultSheet(parent);
        sheet.extendMenu(StepsExport::addMenus);
        sheet.onUnmark(this::markShownStep);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
        getViewSite().getActionBars().getToolBarManager().add(export);
        export.setEnabled(false);
        Bars.setShown(bar, false);
    }

    @Override
    protected List<?> alsoShows(DiagramSession session) {
        return List.of(session.expansion(), session.step(), session.document().reduction());
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        DiagramSession session = session().orElseThrow();
        Document document = session.document();
        Expansion expansion = session.expansion();
        Bars.setShown(bar, true);
        export.setEnabled(true);
        return () -> {
            WorkedReduction working = WorkedReduction.kept(document);
            List<Entry> entries = document.isDiscrete()
                            && SamplingNote.of(Study.of(document).whole()).applies()
                    ? starredEntries(working, subject, expansion, session)
                    : qualifiedEntries(working, subject, expansion, session);
            return () -> {
                sheet.show(entries);
                markShownStep();
            };
        };
    }

    private List<Entry> qualifiedEntries(
            WorkedReduction working, Subject subject, Expansion expansion, DiagramSession session) {
        List<Entry> entries = new ArrayList<>();
        WorkingCaveats.ofSteps(subject).forEach(note -> entries.add(Prose.warning(note)));
        entries.addAll(entries(working, expansion, session));
        return entries;
    }

    /** The steps by hand, if there are any, and then the working with starred transforms, as no rule gets past a sampler. */
    private List<Entry> starredEntries(
            WorkedReduction byHand, Subject subject, Expansion expansion, DiagramSession session) {
        List<Entry> entries = new ArrayList<>();
        if (!byHand.steps().isEmpty()) {
            entries.addAll(entries(byHand, expansion, session));
            entries.add(Prose.muted(StarredSteps.AFRESH));
        }
        try {
            StarredSteps.of(subject.study(), expansion).ifPresent(steps -> {
                if (!subject.opened().isEmpty()) {
                    entries.add(Prose.warning(OpenedNote.places(subject.study())));
                }
                entries.addAll(WorkingEntries.of(steps.parts()));
                entries.addAll(WorkingEntries.of(steps.pulses().assurance()));
            });
        } catch (InputException e) {
            entries.add(Prose.warning(Failures.explain(e)));
        }
        return entries;
    }

    private List<Entry> entries(WorkedReduction working, Expansion expansion, DiagramSession session) {
        List<Entry> entries = new ArrayList<>();
        working.notes().forEach(note -> entries.add(Prose.warning(note)));
        if (working.steps().isEmpty()) {
            entries.add(
                    Prose.muted(
                            "Right-click a block, a junction or a take-off point for the rules that apply. Your steps are listed here, and the original diagram is kept."));
            entries.add(ActionLink.inText("See the automatic reduction…", () -> execute(StepsHandler.COMMAND)));
        } else {
            entries.add(new CellGrid(rows(working, expansion, session), false));
            if (working.steps().size() > MOST_STEPS) {
                entries.add(Prose.muted(
                        "… and " + (working.steps().size() - MOST_STEPS) + " more. An export lists them all."));
            }
        }
        int definitions = working.definitions().size();
        if (definitions > 0) {
            entries.add(Prose.heading("Definitions"));
            entries.addAll(
                    definitions <= MOST_DEFINITIONS
                            ? StepEntries.definitions(working, expansion)
                            : List.of(Prose.muted("There are " + definitions + ".")));
            entries.add(ActionLink.inText("Edit them in Parameters", () -> MainWindow.showView(ParametersView.ID)));
        }
        return entries;
    }

    private static List<CellGrid.Row> rows(WorkedReduction working, Expansion expansion, DiagramSession session) {
        List<CellGrid.Row> rows = new ArrayList<>();
        rows.add(CellGrid.Row.of(Prose.heading(ORIGINAL)).chosenBy(() -> session.showStep(0)));
        for (int i = 0; i < Math.min(MOST_STEPS, working.steps().size()); i++) {
            int number = i + 1;
            List<Cell> cells = new ArrayList<>(List.of(Prose.heading(number + ". " + working.title(i))));
            cells.addAll(StepEntries.of(working, i, expansion));
            // In the last row it is in sight whenever the last step is.
            if (number == Math.min(MOST_STEPS, working.steps().size())
                    && working.result().isPresent()) {
                cells.add(Prose.heading("Result"));
                cells.addAll(StepEntries.results(working, expansion));
            }
            rows.add(CellGrid.Row.of(new CellStack(cells)).chosenBy(() -> session.showStep(number)));
        }
        return rows;
    }

    private void markShownStep() {
        session().ifPresent(session -> sheet.markRow(session.step() == 0 ? ORIGINAL : session.step() + ". "));
    }

    private void execute(String command) {
        SafeRunner.run(() -> getSite().getService(IHandlerService.class).executeCommand(command, null));
    }

    @Override
    protected void showMessage(List<Entry> message) {
        sheet.show(message);
    }

    @Override
    protected String purpose() {
        return "The steps by which you reduce a diagram appear here.";
    }

    @Override
    protected void forgetDiagram() {
        super.forgetDiagram();
        export.setEnabled(false);
        Bars.setShown(bar, false);
    }

    @Override
    public void setFocus() {
        sheet.setFocus();
    }

    /** Shows this view if the diagram has samplers, since it has their whole working. Returns whether it has. */
    static boolean showsStarred(DiagramSession session) {
        boolean sampled = SamplingNote.of(Study.of(session.document()).whole()).applies();
        if (sampled) {
            MainWindow.showView(ID);
            MainWindow.tell("A diagram with samplers is reduced with starred transforms, in the Reduction view");
        }
        return sampled;
    }
}
