package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_O;
import static java.awt.event.KeyEvent.VK_S;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.app.files.Example;
import org.loopwright.app.files.Opener;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.ui.tests.harness.Menus;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.transfer.TransferView;

class FilesTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void newMakesEachKindUnderANameOfItsOwn() {
        user.press(VK_CONTROL, VK_N);
        Samples.awaitTitle("Untitled");
        Views.awaitText(TransferView.ID, "Double-click the page");
        user.menu("File", "New", "Signal-Flow Graph");
        Samples.awaitTitle("Untitled 2");
        assertEquals(
                Diagram.Kind.GRAPH,
                Ui.call(() -> Samples.session().document().diagram().kind()));
        user.menu("File", "New", "Feedback Loop");
        Views.awaitText(TransferView.ID, "Y/R = K/(s^3 + 3s^2 + 2s + K)");
    }

    @Test
    void opensEditsSavesAndReopensFromRecent() throws IOException {
        Path file = Samples.save(Samples.THIRD_ORDER, folder.resolve("a b/R&D.loop"));
        user.press(VK_CONTROL, VK_O);
        user.chooseFile(file);
        Samples.awaitTitle("R&D.loop");
        DiagramSession session = Samples.session();
        Ui.run(() -> session.apply("Set K", ParameterValues.set(session.document(), "K", "3")));
        Samples.awaitTitle("*R&D.loop");
        user.press(VK_CONTROL, VK_S);
        Samples.awaitTitle("R&D.loop");
        user.menu("File", "Close");
        user.menu("File", "Open Recent", Menus.labels("File", "Open Recent").get(0));
        Samples.awaitTitle("R&D.loop");
        assertEquals("3", Samples.value(Samples.session(), "K"));
    }

    @Test
    void anImportShowsItsWarningsOpensOnceAndIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("lag.eqs"), "input R\noutput Y\nY = 1/(Ts+1)*R\n");
        Ui.run(() -> Opener.open(List.of(file)));
        Shell summary = Widgets.dialog("Opened lag.eqs");
        Widgets.find(summary, Text.class, text -> text.getText().contains("T*s"));
        user.answer("Opened lag.eqs", "OK");
        assertEquals(Optional.empty(), Ui.call(() -> Samples.session().file()));
        Path other = Samples.save(Samples.THIRD_ORDER, folder.resolve("other.loop"));
        Ui.run(() -> Opener.open(List.of(file, other)));
        Samples.awaitTitle("other.loop");
        assertEquals(2, Ui.call(() -> Ui.page().getEditorReferences().length));
    }

    @Test
    void aDamagedFileGetsAMessageAndTheOthersStillOpen() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.loop"), "<loop");
        Path good = Samples.save(Samples.THIRD_ORDER, folder.resolve("good.loop"));
        Ui.run(() -> Opener.open(List.of(bad, good)));
        Widgets.find(
                Widgets.dialog("Cannot Open"),
                Label.class,
                label -> label.getText().contains("bad.loop"));
        user.answer("Cannot Open", "OK");
        Samples.awaitTitle("good.loop");
    }

    @Test
    void everyExampleOpensAsACopy() {
        assertTrue(Menus.labels("File", "Examples").contains("DC motor"));
        Example.all().forEach(this::openAll);
    }

    private void openAll(Example example) {
        if (example.isFolder()) {
            example.children().forEach(this::openAll);
            return;
        }
        Ui.run(example::open);
        Samples.awaitTitle(example.path().getFileName().toString());
        assertEquals(Optional.empty(), Ui.call(() -> Samples.session().file()));
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }

    @Test
    void aFileDroppedOnAViewOrOnADiagramOpens() throws IOException {
        drop(Samples.save(Samples.THIRD_ORDER, folder.resolve("first.loop")), Views.show(TransferView.ID));
        Samples.awaitTitle("first.loop");
        drop(
                Samples.save(Samples.TWO_LOOPS, folder.resolve("second.loop")),
                Views.controlOf(Ui.call(() -> Ui.page().getActiveEditor())));
        Samples.awaitTitle("second.loop");
    }

    private void drop(Path file, Control target) {
        Shell source = Ui.call(() -> {
            Shell shell = new Shell(Ui.shell(), SWT.NO_TRIM);
            Point corner = Ui.shell().toDisplay(Ui.shell().getSize().x - 200, 100);
            shell.setBounds(corner.x, corner.y, 120, 120);
            DragSource drag = new DragSource(shell, DND.DROP_COPY | DND.DROP_MOVE);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addListener(DND.DragSetData, event -> event.data = new String[] {file.toString()});
            shell.setText("Files");
            shell.open();
            return shell;
        });
        Widgets.dialog("Files");
        Point end = Widgets.centre(target);
        user.pressAt(Widgets.centre(source));
        user.dragTo(end);
        user.dragTo(new Point(end.x + 12, end.y));
        user.release();
        Samples.awaitTitle(file.getFileName().toString());
        Ui.run(source::dispose);
    }
}
