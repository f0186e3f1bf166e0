package org.loopwright.views.reduction;

import java.util.ArrayList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingCaveats;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Menus;
import org.loopwright.views.support.Recomputer;

/** Walks through a reduction in a window of its own, which has the room for two diagrams. */
final class StepsWindow {
    static final String TITLE = "Reduce Step by Step";

    private static final int LIST_WIDTH = 330;
    private static final int LEAST_TEXT_HEIGHT = 140;

    private final String name;
    private final DiagramSession session;
    private final Subject subject;
    private final WorkedReduction working;
    private final int kept;
    private final boolean probed;
    private final Shell shell = new Shell(MainWindow.shell(), SWT.SHELL_TRIM);
    private final List list = new List(shell, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    private final ResultSheet text = new ResultSheet(shell);
    private final StepPictures pictures = new StepPictures(shell);
    private final Composite buttons = new Composite(shell, SWT.NONE);
    private final Button byHand = button("Carry On by &Hand", this::carryOn);
    private final Button export = button("Copy or &Export…", this::export);
    private final Button back = button("&Back", () -> go(list.getSelectionIndex() - 1));
    private final Button forward = button("&Forward", () -> go(list.getSelectionIndex() + 1));
    private final Recomputer<StepSlide> drawer =
            new Recomputer<>(TITLE, this::show, failure -> say(Failures.explain(failure)), () -> say("Drawing…"));

    /**
     * @param kept how many of the steps are the document's own
     * @param probed whether the subject's diagram has an input or output that the user's does not
     */
    StepsWindow(
            String name, DiagramSession session, Subject subject, WorkedReduction working, int kept, boolean probed) {
        this.name = name;
        this.session = session;
        this.subject = subject;
        this.working = working;
        this.kept = kept;
        this.probed = probed;
        shell.setText(TITLE + " – " + name);
        shell.setImages(MainWindow.shell().getImages());
        shell.addListener(SWT.Dispose, event -> drawer.cancel());
        button("Close", shell::close);
        byHand.setToolTipText("Keep the steps up to this one, and go on from there on the canvas");
        for (int i = 0; i < working.steps().size(); i++) {
            list.add((i + 1) + ". " + (working.warnings().get(i).isEmpty() ? "" : "⚠ ") + working.title(i));
        }
        list.add("Result");
        list.addListener(SWT.Selection, event -> go(list.getSelectionIndex()));
        list.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                event.doit = false;
                go(list.getSelectionIndex() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            }
        });
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
        GridDataFactory.fillDefaults().span(1, 2).hint(LIST_WIDTH, 0).applyTo(list);
        GridDataFactory.fillDefaults().hint(0, LEAST_TEXT_HEIGHT).applyTo(text);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pictures);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
        GridLayoutFactory.swtDefaults().numColumns(5).applyTo(buttons);
        GridDataFactory.swtDefaults().grab(true, false).applyTo(export);
    }

    void open() {
        Rectangle window = MainWindow.shell().getBounds();
        shell.setBounds(
                window.x + window.width / 20,
                window.y + window.height / 20,
                window.width * 9 / 10,
                window.height * 9 / 10);
        go(kept);
        shell.open();
        list.setFocus();
    }

    private Button button(String label, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(label)
                .onSelect(event -> action.run())
                .create(buttons);
    }

    private void go(int wanted) {
        int index = Math.max(0, Math.min(wanted, list.getItemCount() - 1));
        list.setSelection(index);
        list.setFocus();
        back.setEnabled(index > 0);
        forward.setEnabled(index < list.getItemCount() - 1);
        Expansion expansion = session.expansion();

        drawer.cancel();
        drawer.request(() -> {
            java.util.List<String> notes = new ArrayList<>(working.notes());
            notes.addAll(WorkingCaveats.ofSteps(subject));
            return StepSlide.of(working, index, expansion, notes);
        });
    }

    private void show(StepSlide slide) {

        text.show(slide.text());
        int needed = text.computeSize(text.getSize().x, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults()
                .hint(0, Math.max(LEAST_TEXT_HEIGHT, Math.min(needed, shell.getSize().y / 3)))
                .applyTo(text);
        shell.layout();
        pictures.show(slide.before(), slide.after());
    }

    private void say(String message) {
        text.show(java.util.List.of(Prose.muted(message)));
        pictures.clear();
    }

    private void export() {
        Menus.popUp(menu -> StepsExport.addMenus(
                menu,
                () -> new Subject(
                        StepHistory.of(subject.document())
                                .continued(
                                        kept,
                                        working.steps()
                                                .subList(kept, working.steps().size())),
                        subject.from(),
                        subject.to(),
                        java.util.List.of())));
    }

    private void carryOn() {
        int count = Math.min(list.getSelectionIndex() + 1, working.steps().size());
        shell.close();
        if (probed) {
            MainWindow.openDerived(
                    StepHistory.of(working.problem())
                            .continued(0, working.steps().subList(0, count)),
                    name + " measured at a wire");
            MainWindow.activeSession().ifPresent(copy -> copy.showStep(count));
        } else if (count <= kept) {
            session.showStep(count);
        } else {
            FinishHandler.keep(
                    session, subject.document(), kept, working.steps().subList(kept, count));
        }
    }
}
