package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_W;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.app.files.Opener;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.parameters.ParameterValues;

/** Neither the editor's version of a document nor another program's is lost unasked. */
class DiskChangesTest extends WindowTest {
    private static final String CHANGED = "File Changed on Disk";
    private static final String REPLACE = "Replace Changed File";
    private static final String UNSAVED = "Unsaved Changes";
    private static final String SAVE = "org.eclipse.ui.file.save";

    @TempDir
    Path folder;

    private Path file;
    private DiagramSession session;

    @BeforeEach
    void openAFile() throws IOException {
        file = Samples.openSaved(folder.resolve("watched.loop"));
        session = Samples.session();
    }

    @Test
    void aCleanEditorFollowsItsFileAndSavesOverThat() throws IOException {
        writeK("5");
        Wait.untilEquals("5", () -> Samples.value(session, "K"));
        Samples.awaitTitle("watched.loop");
        setK("3");
        user.press(VK_CONTROL, VK_S);
        assertEquals("3", Samples.savedK(file));
    }

    @Test
    void unsavedChangesAreNotReplacedUnasked() throws IOException {
        setK("3");
        writeK("5");
        user.answer(CHANGED, "Keep Mine");
        assertEquals("3", Samples.value(session, "K"));
        user.press(VK_CONTROL, VK_Z);
        assertEquals("2", Samples.value(session, "K"));
        assertTrue(Ui.call(() -> Ui.page().getActiveEditor().isDirty()), "the version that was opened is gone too");

        writeK("4");
        user.answer(CHANGED, "Reload");
        Wait.untilEquals("4", () -> Samples.value(session, "K"));
    }

    @Test
    void aReadOnlyFileStaysAsItIsAndTheEditsCanBeSavedElsewhere() throws IOException {
        assertTrue(file.toFile().setReadOnly());
        setK("3");
        user.press(VK_CONTROL, VK_S);
        Widgets.find(
                Widgets.dialog("Not Saved"),
                Label.class,
                label -> label.getText().contains("read-only"));
        user.answer("Not Saved", "OK");
        assertEquals("2", Samples.savedK(file));
        Samples.awaitTitle("*watched.loop");

        user.menu("File", "Save As");
        user.chooseFile(folder.resolve("copy.loop"));
        Samples.awaitTitle("copy.loop");
        assertEquals("3", Samples.savedK(folder.resolve("copy.loop")));
    }

    @Test
    void aDialogDoesNotUndoAReloadBehindIt() throws IOException {
        user.menu("Diagram", "Sample Time");
        Widgets.dialog("Sample Time");
        writeK("5");
        Wait.untilEquals("5", () -> Samples.value(session, "K"));
        user.type("0.1\n");
        Wait.untilEquals("0.1", () -> session.document().sampleTime());
        assertEquals("5", Samples.value(session, "K"));
    }

    @Test
    void saveLooksAtTheDiskFirst() {
        setK("3");
        rightBefore(SAVE, () -> writeK("5"));
        user.answer(REPLACE, "Save As");
        user.chooseFile(folder.resolve("mine.loop"));
        Samples.awaitTitle("mine.loop");
        assertEquals(List.of("5", "3"), List.of(Samples.savedK(file), Samples.savedK(folder.resolve("mine.loop"))));
    }

    @Test
    void aFileOfANewerFormatIsNotReplacedUnasked() throws IOException {
        String newer = Files.readString(file).replaceFirst("(xmlns:\\w+=\"[^\"]*loop[^\"]*:)\\d+\"", "$199\"");
        setK("3");
        rightBefore(SAVE, () -> Files.writeString(file, newer));
        Widgets.find(
                Widgets.dialog(REPLACE), Label.class, label -> label.getText().contains("newer version"));
        user.answer(REPLACE, "Cancel");
        user.answer(CHANGED, "OK");
        assertEquals(newer, Files.readString(file));
    }

    @Test
    void theOnlyGoodCopyOfADamagedFileCanBeSaved() throws IOException {
        Document good = Ui.call(session::document);
        Files.writeString(file, "<loop");
        user.answer(CHANGED, "OK");
        Samples.awaitTitle("*watched.loop");
        user.press(VK_CONTROL, VK_S);
        user.answer(REPLACE, "Replace");
        Samples.awaitTitle("watched.loop");
        assertEquals(good, Samples.saved(file));
    }

    @Test
    void closingNoticesAFileThatWasDamagedThatMoment() {
        rightBefore("org.loopwright.app.close", () -> Files.writeString(file, "<loop"));
        user.answer(UNSAVED, "Save");
        user.answer(REPLACE, "Replace");
        Wait.until("the editor to close", () -> Ui.page().getActiveEditor() == null);
        assertEquals("2", Samples.savedK(file));
    }

    @Test
    void aDeletedFileCanBeSavedAgainAndOtherwiseClosingAsks() throws IOException {
        Files.delete(file);
        user.answer(CHANGED, "Save Again");
        Samples.awaitTitle("watched.loop");
        assertEquals(Ui.call(session::document), Samples.saved(file));

        Files.delete(file);
        user.answer(CHANGED, "Leave It");
        user.press(VK_CONTROL, VK_W);
        user.answer(UNSAVED, "Cancel");
    }

    @Test
    void anImportWhoseFileIsDeletedIsUnsavedWork() throws IOException {
        Path equations = Files.writeString(folder.resolve("lag.eqs"), "input R\noutput Y\nY = 1/(s+1)*R\n");
        Ui.run(() -> Opener.open(List.of(equations)));
        Samples.awaitTitle("lag.eqs");
        Files.delete(equations);
        Samples.awaitTitle("*lag.eqs");
    }

    @Test
    void quittingAsksAboutAConvertedGraphAndStopsIfItIsNotSaved() {
        user.menu("Diagram", "Convert to Signal-Flow Graph");
        Samples.awaitTitle("*watched-graph");
        user.press(VK_CONTROL, VK_Q);
        user.answer(UNSAVED, "Save");
        user.cancelFileDialog();
        user.awaitWindow();
        Samples.awaitTitle("*watched-graph");
    }

    @Test
    void quittingStopsIfAFileCannotBeWritten() throws IOException {
        Path lost = Samples.openSaved(folder.resolve("drive/lost.loop"));
        rightBefore("org.eclipse.ui.file.exit", () -> {
            Files.delete(lost);
            Files.delete(lost.getParent());
        });
        user.answer(UNSAVED, "Save");
        user.answer("Not Saved", "OK");
        user.answer(CHANGED, "Leave It");
        Samples.awaitTitle("*lost.loop");
    }

    /** Changes the disk and runs a command in one event, so that no poll comes between. */
    private static void rightBefore(String command, Ui.Task change) {
        Ui.start(() -> {
            change.run();
            Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        });
    }

    private void setK(String value) {
        Ui.run(() -> session.apply("Set K", ParameterValues.set(session.document(), "K", value)));
    }

    private void writeK(String value) throws IOException {
        Samples.save(Samples.THIRD_ORDER.replace("K = 2", "K = " + value), file);
    }
}
