package org.loopwright.ui.tests.editor;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;

/** Block algebra by hand, the conversions and node equations, in the real window. */
class ReducingTest extends EditorTest {
    private static final String LOOP = "input R\noutput Y\nE = R - H*Y\nY = G*(C*E)\n";
    private static final String TRANSFER = "C*G/(1+C*G*H)";

    private static void openLoop() {
        open(EquationReader.read(LOOP, "loop", Diagram.Kind.BLOCKS).document());
    }

    @Test
    void aRuleIsOfferedForTheSelectionAndTheOthersSayWhyNot() {
        openLoop();
        Element sensor = element("H");
        user.click(middleOf("C"));
        user.holding(VK_SHIFT, () -> user.click(middleOf("G")));
        Wait.untilEquals(2, () -> session().selection().size());
        user.menu("Reduce", "Other Rules", "Parallel");
        awaitNotice("Parallel does not apply.");

        user.menu("Reduce", "Combine C and G in series");
        Wait.untilEquals(2, () -> diagram().elements(Block.class).size());
        assertTransfer(TRANSFER);
        assertEquals(sensor, element("H"));
        assertEquals(1, undoSteps());
    }

    @Test
    void hintsLightUpTheNextStepAndLeadToOneBlock() {
        openLoop();
        user.press(VK_CONTROL, KeyEvent.VK_H);
        awaitNotice("Apply");
        assertTrue(sheet().look()
                .highlighted()
                .containsAll(List.of(element("C").id(), element("G").id())));
        user.press(VK_CONTROL, VK_SHIFT, KeyEvent.VK_H);
        Ui.awaitWork();
        user.press(VK_CONTROL, VK_SHIFT, KeyEvent.VK_H);
        Ui.awaitWork();
        assertEquals(1, diagram().elements(Block.class).size());
        assertTransfer(TRANSFER);
    }

    @Test
    void copiedNodeEquationsPasteAsADiagram() {
        openLoop();
        user.menu("Diagram", "Node Equations");
        user.answer("Node Equations", "Copy");
        user.awaitWindow();
        open(Document.empty(Diagram.Kind.GRAPH));
        user.press(VK_CONTROL, KeyEvent.VK_V);
        Wait.until("the pasted graph", () -> !diagram().elements().isEmpty());
        assertTransfer(TRANSFER);

        user.menu("Diagram", "Convert to Block Diagram");
        Wait.untilEquals(Diagram.Kind.BLOCKS, () -> diagram().kind());
        assertTransfer(TRANSFER);
    }

    @Test
    void aWiresContextMenuBreaksTheLoopThere() {
        openChain();
        user.rightClick(at(150, 80));
        Wait.until("the context menu", () -> viewer().getControl().getMenu().isVisible());
        user.press(KeyEvent.VK_ESCAPE);
        user.contextMenu(viewer().getControl(), "Break Loop Here");
        Wait.untilEquals(
                diagram().outgoing(element("R").id()).get(0).id(),
                () -> session().document().loopBreak());
    }
}
