package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_W;
import static java.awt.event.KeyEvent.VK_Y;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Menus;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.properties.PropertiesView;

/** Whatever is being typed counts as an edit, without Enter. */
class TypedWorkTest extends WindowTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void openAFile() throws IOException {
        file = Samples.openSaved(folder.resolve("loop.loop"));
    }

    @AfterEach
    void bringBackTheParameters() {
        Views.show(ParametersView.ID);
    }

    @Test
    void aValueIsSaved() {
        typeK("5");
        Samples.awaitTitle("*loop.loop");
        user.press(VK_CONTROL, VK_S);
        user.press(VK_CONTROL, VK_W);
        Wait.until("the editor to close", () -> Ui.page().getActiveEditor() == null);
        assertEquals("5", Samples.savedK(file));
    }

    @Test
    void aValueWithAFaultIsSavedAsTyped() {
        typeK("(5");
        user.press(VK_CONTROL, VK_S);
        Samples.awaitTitle("loop.loop");
        assertEquals("(5", Samples.savedK(file));
    }

    @Test
    void quittingAndClosingAskAboutAValue() throws IOException {
        typeK("5");
        user.press(VK_CONTROL, VK_Q);
        Widgets.dialog("Unsaved Changes");
        // This lets the test stop the quitting after Save has read the field.
        Samples.save(Samples.TWO_LOOPS, file);
        user.answer("Unsaved Changes", "Save");
        user.answer("Replace Changed File", "Cancel");
        user.answer("File Changed on Disk", "Keep Mine");
        assertEquals("5", Samples.value(Samples.session(), "K"));
        typeK("7");
        user.press(VK_CONTROL, VK_W);
        user.answer("Unsaved Changes", "Save");
        Wait.until("the editor to close", () -> Ui.page().getActiveEditor() == null);
        assertEquals("7", Samples.savedK(file));
    }

    @Test
    void escapeAndUndoTakeAValueBack() {
        typeK("5");
        user.press(VK_ESCAPE);
        Samples.awaitTitle("loop.loop");
        typeK("7");
        user.press(VK_CONTROL, VK_Z);
        Samples.awaitTitle("loop.loop");
        user.press(VK_CONTROL, VK_Y);
        assertEquals("7", Samples.value(Samples.session(), "K"));
    }

    @Test
    void aValueStaysWithItsDiagramWhenAnotherOpensAndSaveAllWritesBoth() throws IOException {
        typeK("(5");
        Path other = Samples.openSaved(folder.resolve("other.loop"));
        typeK("7");
        user.menu("File", "Save All");
        Samples.awaitTitle("other.loop");
        assertEquals(List.of("(5", "7"), List.of(Samples.savedK(file), Samples.savedK(other)));
    }

    @Test
    void aSliderMovedByAKeyIsSaved() {
        Scale slider = Widgets.find(Views.show(ParametersView.ID), Scale.class, any -> true);
        user.click(fieldOfK());
        Ui.run(slider::setFocus);
        user.press(VK_RIGHT);
        user.press(VK_CONTROL, VK_S);
        assertNotEquals("2", Samples.savedK(file));
        assertEquals(Samples.savedK(file), Samples.value(Samples.session(), "K"));
    }

    @Test
    void aValueIsExported() throws IOException {
        typeK("4.125");
        Path report = folder.resolve("report.html");
        user.menu("File", "Export Report", "HTML page");
        user.chooseFile(report);
        Wait.until("the report", () -> Files.exists(report));
        assertTrue(Files.readString(report).contains("4.125"));
    }

    @Test
    void aPropertyIsSaved() {
        Control view = Views.show(PropertiesView.ID);
        selectPlant();
        user.click(Wait.untilPresent(
                "the expression",
                () -> Widgets.all(view, Tree.class).stream()
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .filter(item -> item.getText().equals("Expression"))
                        .findFirst()
                        .map(item -> item.getParent().toDisplay(Geometry.centerPoint(item.getBounds(1))))));
        Widgets.find(view, Text.class, Control::isFocusControl);
        assertFalse(Ui.call(() -> Ui.page().getActiveEditor().isDirty()), "opening a field is no edit");
        user.type("3/s");
        Samples.awaitTitle("*loop.loop");
        user.press(VK_CONTROL, VK_S);
        Samples.awaitTitle("loop.loop");
        assertEquals("3/s", plant(Samples.saved(file)).expression());
    }

    @Test
    void closingAsksAboutAGainOnTheCanvas() {
        selectPlant();
        user.press(VK_F2);
        Widgets.find(Ui.shell(), StyledText.class, Control::isFocusControl);
        user.type("3/s");
        Samples.awaitTitle("*loop.loop");
        user.press(VK_CONTROL, VK_W);
        user.answer("Unsaved Changes", "Save");
        Wait.until("the editor to close", () -> Ui.page().getActiveEditor() == null);
        assertEquals("3/s", plant(Samples.saved(file)).expression());
    }

    @Test
    void theCommandsFollowWhenATabClosesBehindAView() throws IOException {
        IEditorPart first = Ui.call(() -> Ui.page().getActiveEditor());
        Samples.openSaved(folder.resolve("other.loop"));
        user.click(fieldOfK());
        user.press(VK_CONTROL, VK_W);
        Wait.untilEquals(first, () -> Ui.page().getActiveEditor());
        typeK("5\n");
        for (String command : List.of("Save", "Save As", "Close")) {
            assertTrue(Menus.isEnabled("File", command), command);
        }
        user.press(VK_CONTROL, VK_S);
        assertEquals("5", Samples.savedK(file));
    }

    private void typeK(String value) {
        user.click(fieldOfK());
        user.press(VK_CONTROL, VK_A);
        user.type(value);
    }

    private static Text fieldOfK() {
        Ui.settle();
        String value = Samples.value(Samples.session(), "K");
        return Widgets.find(
                Views.show(ParametersView.ID),
                Text.class,
                text -> text.getText().equals(value));
    }

    private static void selectPlant() {
        DiagramSession session = Samples.session();
        Ui.run(() -> session.select(List.of(plant(session.document()).id())));
    }

    private static Block plant(Document document) {
        return document.diagram().elements(Block.class).stream()
                .filter(block -> block.name().equals("G"))
                .findFirst()
                .orElseThrow();
    }
}
