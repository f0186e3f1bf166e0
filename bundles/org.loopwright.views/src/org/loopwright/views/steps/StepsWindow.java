package org.loopwright.views.steps;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Recomputer;

/** Walks through a derivation in a window of its own, which has the room for two diagrams. */
final class StepsWindow {
    static final String TITLE = "Reduce Step by Step";

    private static final int LIST_WIDTH = 330;
    private static final int LEAST_TEXT_HEIGHT = 110;

    private final String name;
    private final Document original;
    private final Derivation derivation;
    private final Shell shell = new Shell(MainWindow.shell(), SWT.SHELL_TRIM);
    private final List list = new List(shell, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    private final ResultSheet text = new ResultSheet(shell);
    private final Pictures pictures = new Pictures(shell);
    private final Composite buttons = new Composite(shell, SWT.NONE);
    private final Button byHand = button("Carry On by &Hand", this::carryOn);
    private final Button back = button("&Back", () -> go(list.getSelectionIndex() - 1));
    private final Button forward = button("&Forward", () -> go(list.getSelectionIndex() + 1));
    private final Recomputer<Slide> drawer =
            new Recomputer<>(TITLE, this::show, failure -> say(Failures.explain(failure)), () -> say("Drawing…"));
    private Optional<Document> outcome = Optional.empty();

    StepsWindow(String name, Document original, Derivation derivation) {
        this.name = name;
        this.original = original;
        this.derivation = derivation;
        shell.setText(TITLE + " – " + name);
        shell.setImages(MainWindow.shell().getImages());
        shell.addListener(SWT.Dispose, event -> drawer.cancel());
        button("Close", shell::close);
        byHand.setToolTipText("Open the diagram after this step in an editor");
        derivation
                .steps()
                .forEach(step ->
                        list.add((list.getItemCount() + 1) + ". " + step.rule().title()));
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
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(buttons);
        GridDataFactory.swtDefaults().grab(true, false).applyTo(byHand);
    }

    void open() {
        Rectangle window = MainWindow.shell().getBounds();
        shell.setBounds(
                window.x + window.width / 20,
                window.y + window.height / 20,
                window.width * 9 / 10,
                window.height * 9 / 10);
        go(0);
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
        outcome = Optional.empty();
        drawer.cancel();
        drawer.request(() -> Slide.of(original, derivation, index));
    }

    private void show(Slide slide) {
        outcome = Optional.of(slide.outcome());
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
        pictures.show(Drawing.EMPTY, Drawing.EMPTY);
    }

    private void carryOn() {
        int step = Math.min(list.getSelectionIndex() + 1, derivation.steps().size());
        outcome.ifPresent(document -> {
            shell.close();
            MainWindow.openDerived(document, name + " after step " + step);
        });
    }
}
