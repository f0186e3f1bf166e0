package org.loopwright.ui.tests.editor;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.editor.DiagramInput;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;

/** The main job from end to end, and what may go wrong in saving it. */
class FeedbackLoopJourneyTest extends EditorTest {
    private static final String TRANSFER_VIEW = "org.loopwright.views.transfer";

    @TempDir
    Path folder;

    @Test
    void aLoopIsDrawnReducedConvertedSavedAndReopened() {
        user.press(VK_CONTROL, KeyEvent.VK_N);
        Wait.until("a new diagram", () -> Ui.page().getActiveEditor() != null);
        showOrigin();
        user.doubleClick(at(280, 80));
        enter("10/(s+2)");
        user.drag(outputOf("G1"), at(500, 80));
        enter("");
        user.drag(inputOf("G1"), at(40, 80));
        enter("");
        user.drag(at(420, 80), at(150, 80));
        awaitTransferFunction();

        user.menu("Diagram", "Convert to Signal-Flow Graph");
        Wait.untilEquals(Diagram.Kind.GRAPH, () -> diagram().kind());
        Document graph = sheet().document();
        assertTrue(graph.diagram().isLaidOut());
        Path file = folder.resolve("loop.loop");
        user.press(VK_CONTROL, KeyEvent.VK_S);
        user.chooseFile(file);
        Wait.untilEquals("loop.loop", () -> Ui.page().getActiveEditor().getTitle());

        Ui.run(() -> Ui.page().closeAllEditors(false));
        user.press(VK_CONTROL, KeyEvent.VK_O);
        user.chooseFile(file);
        Wait.until("the reopened graph", () -> Ui.page().getActiveEditor() != null);
        assertEquals(graph, sheet().document());
        awaitTransferFunction();
    }

    private static void awaitTransferFunction() {
        Views.awaitText(TRANSFER_VIEW, "10/(s + 12)");
    }

    @Test
    void aFailedSaveKeepsTheEditsAndSaveAsNeverOverwritesAnotherFormat() {
        openChain();
        Document chain = sheet().document();
        Ui.run(() -> Ui.page()
                .openEditor(DiagramInput.of(chain, folder.resolve("gone/chain.loop")), DiagramInput.EDITOR_ID));
        showOrigin();
        user.doubleClick(middleOf("G"));
        enter("1/(s+");
        user.press(VK_CONTROL, KeyEvent.VK_S);
        user.answer("Not Saved", "OK");
        user.awaitWindow();
        assertTrue(Ui.call(() -> Ui.page().getActiveEditor().isDirty()));

        user.press(VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_S);
        user.chooseFile(folder.resolve("plant.eqs"));
        Wait.until("the file to be saved", () -> !Ui.page().getActiveEditor().isDirty());
        assertFalse(Files.exists(folder.resolve("plant.eqs")));
        assertEquals(
                sheet().document(),
                LoopFiles.read(folder.resolve("plant.eqs.loop")).document());
        assertEquals("1/(s+", ((Block) element("G")).expression());
    }
}
