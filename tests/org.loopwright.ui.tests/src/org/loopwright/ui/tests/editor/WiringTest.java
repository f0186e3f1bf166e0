package org.loopwright.ui.tests.editor;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_LEFT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.transfer.TransferView;

/** Whole jobs on the wires: by keys alone, by the offers above the page, and by the fixes of problems. */
class WiringTest extends EditorTest {

    private void openLoopRoundG() {
        openChain();
        user.drag(at(450, 80), at(120, 80));
    }

    private void takeOffer() {
        user.press(VK_CONTROL, KeyEvent.VK_PERIOD);
    }

    @Test
    void aLoopIsDrawnByKeysAlone() {
        open(Document.empty(Diagram.Kind.BLOCKS));
        user.moveTo(at(60, 80));
        user.press(KeyEvent.VK_INSERT);
        enter("input R");
        for (String next : List.of("G", "output Y")) {
            user.press(VK_CONTROL, VK_ENTER);
            enter(next);
        }
        user.press(VK_CONTROL, VK_LEFT);
        user.press(VK_CONTROL, VK_ENTER);
        enter("H");
        user.press(VK_CONTROL, KeyEvent.VK_J);
        user.press(KeyEvent.VK_RIGHT);
        user.press(VK_LEFT);
        user.press(VK_ENTER);
        assertTransfer("G/(1+G*H)");

        user.press(KeyEvent.VK_ESCAPE);
        user.press(KeyEvent.VK_TAB);
        assertEquals(List.of(element("R").id()), Ui.call(() -> session().selection()));
    }

    @Test
    void aLoopThatIsOpenedAndMeasuredAtOneWireGivesItsGainAndLeavesNoTrace() {
        openLoopRoundG();
        Control view = Views.show(TransferView.ID);
        user.click(at(200, 80));
        for (String item : List.of("Measure From Here", "Measure To Here", "Open Loop Here")) {
            user.menu("Analyse", item);
        }
        Wait.untilEquals(
                "X_out/X_in = -G", () -> Views.text(view).lines().findFirst().orElse(""));
        user.menu("Analyse", "Reset Measuring and Close Loops");
        Views.awaitText(TransferView.ID, "Y/R = G/(1 + G)");
        assertEquals(1, undoSteps());
    }

    @Test
    void aDotDroppedPastABlockTapsThereAndOffersTheRule() {
        openLoopRoundG();
        user.drag(at(450, 80), at(200, 80));
        assertTransfer("G/2");
        takeOffer();
        assertTransfer("G/(1+G)");
        assertEquals(2, diagram().elements(Block.class).size());
    }

    @Test
    void aGraphGetsItsInputAndOutputFromOneOffer() {
        open(Document.empty(Diagram.Kind.GRAPH));
        user.doubleClick(at(100, 140));
        enter("R");
        user.press(VK_CONTROL, VK_ENTER);
        enter("a");
        takeOffer();
        assertEquals(
                List.of(Node.Role.INPUT, Node.Role.OUTPUT),
                diagram().elements(Node.class).stream().map(Node::role).toList());
    }

    @Test
    void aProblemIsFixedFromItsList() {
        openChain();
        user.click(middleOf("R"));
        user.press(KeyEvent.VK_DELETE);
        Control problems = Views.show(ProblemsView.ID);
        user.click(Views.spot(problems, "Add an input"));
        assertTransfer("G");
    }
}
