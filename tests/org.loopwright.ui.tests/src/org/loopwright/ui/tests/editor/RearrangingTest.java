package org.loopwright.ui.tests.editor;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;

/** The gestures that move, copy, group and look at what is there, with the real mouse and keyboard. */
class RearrangingTest extends EditorTest {
    @Test
    void movesSnapNudgeAndUndoOneAtATime() {
        openChain();
        user.drag(middleOf("G"), at(343, 152));
        assertEquals(place(340, 150), PageGrid.centre(element("G")));
        user.press(KeyEvent.VK_LEFT);
        user.press(VK_SHIFT, KeyEvent.VK_DOWN);
        assertEquals(place(330, 151), PageGrid.centre(element("G")));
        user.press(VK_CONTROL, KeyEvent.VK_Z);
        assertEquals(place(330, 150), PageGrid.centre(element("G")));
        user.press(VK_CONTROL, KeyEvent.VK_Y);
        assertEquals(place(330, 151), PageGrid.centre(element("G")));
        user.press(VK_CONTROL, KeyEvent.VK_T);
        Ui.awaitWork();
        assertEquals(
                PageGrid.centre(element("R")).y(), PageGrid.centre(element("G")).y());
    }

    @Test
    void aHoverThatOvertakesTheMovesDoesNotTurnADragIntoAClick() {
        openChain();
        Ui.run(() -> {
            sendMouse(SWT.MouseDown, 300, 80);
            sendMouse(SWT.MouseHover, 300, 150);
            sendMouse(SWT.MouseUp, 300, 150);
        });
        assertEquals(place(300, 150), PageGrid.centre(element("G")));
    }

    /** A real mouse gives this order of events only when the window is busy. */
    private static void sendMouse(int type, int x, int y) {
        Point point = viewer().camera().toCanvas(place(x, y));
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        event.button = type == SWT.MouseHover ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        viewer().getControl().notifyListeners(type, event);
    }

    @Test
    void aSlowTidyLeavesTheEditorUsableAndAnEditStopsIt() {
        openChain();
        user.drag(middleOf("G"), at(340, 150));
        Job.getJobManager().suspend();
        try {
            user.press(VK_CONTROL, KeyEvent.VK_T);
            awaitNotice("Tidy is working");
            user.press(KeyEvent.VK_LEFT);
            awaitNotice("Tidy was stopped");
            assertEquals(place(330, 150), PageGrid.centre(element("G")));
            user.press(VK_CONTROL, KeyEvent.VK_T);
            awaitNotice("Cancel");
        } finally {
            Job.getJobManager().resume();
        }
        Ui.awaitWork();
        assertEquals(
                PageGrid.centre(element("R")).y(), PageGrid.centre(element("G")).y());
        user.press(VK_CONTROL, KeyEvent.VK_Z);
        assertEquals(place(330, 150), PageGrid.centre(element("G")));
    }

    @Test
    void undoingTidyKeepsTheDiagramInView() {
        openChain();
        user.click(at(300, 200));
        user.press(VK_CONTROL, KeyEvent.VK_T);
        Ui.awaitWork();
        user.press(VK_CONTROL, KeyEvent.VK_Z);
        assertEquals(place(540, 80), PageGrid.centre(element("Y")));
        assertTrue(Ui.call(() -> viewer().camera().view().shape())
                .contains(sheet().scene().bounds().shape()));
    }

    @Test
    void anEditFromAViewKeepsTheDiagramInView() {
        openChain();
        Document wider =
                sheet().document().withDiagram(diagram().with(element("Y").at(place(1500, 80))));
        Ui.run(() -> session().apply("Insert", wider));
        assertTrue(
                Ui.call(() -> viewer().camera().view().encloses(sheet().scene().bounds())));
    }

    @Test
    void aGainTypedOnAWireBecomesABlock() {
        openChain();
        user.doubleClick(at(150, 80));
        enter("1/s");
        assertTransfer("G/s");
    }

    @Test
    void aSelectedWireIsMovedAndItsEndPluggedInElsewhere() {
        openChain();
        String wire = diagram().outgoing(element("R").id()).get(0).id();
        user.click(at(120, 80));
        user.drag(at(170, 80), at(170, 150));
        assertTrue(sheet().line(wire).stream().anyMatch(corner -> corner.y() == 150));
        user.drag(inputOf("G"), at(450, 80));
        assertInstanceOf(
                Junction.class,
                diagram().element(diagram().connection(wire).target().element()));
    }

    @Test
    void aMarqueeIsCutAndPastedIntoAnotherFile() {
        openChain();
        user.drag(at(10, 20), at(570, 140));
        user.press(VK_CONTROL, KeyEvent.VK_X);
        assertEquals(List.of(), diagram().elements());
        open(Document.empty(Diagram.Kind.BLOCKS));
        user.press(VK_CONTROL, KeyEvent.VK_V);
        Wait.untilEquals(3, () -> diagram().elements().size());
        assertTransfer("G");
    }

    @Test
    void keysDuplicateFlipAndAlign() {
        openChain();
        user.click(middleOf("G"));
        user.press(VK_CONTROL, KeyEvent.VK_D);
        user.press(VK_CONTROL, KeyEvent.VK_I);
        Block copy = diagram().elements(Block.class).get(1);
        assertTrue(copy.flipped());
        user.holding(VK_SHIFT, () -> user.click(middleOf("Y")));
        user.press(VK_CONTROL, VK_SHIFT, KeyEvent.VK_L);
        assertEquals(540, PageGrid.centre(diagram().element(copy.id())).x());
    }

    @Test
    void aGroupIsEnteredEditedLeftAndUngrouped() {
        openChain();
        user.click(middleOf("G"));
        user.press(VK_CONTROL, KeyEvent.VK_G);
        user.doubleClick(middleOf("Subsystem"));
        Wait.until("the subsystem's page", () -> !session().page().isEmpty());
        user.doubleClick(middleOf("G"));
        enter("2/s");
        user.press(KeyEvent.VK_ESCAPE);
        user.press(KeyEvent.VK_ESCAPE);
        assertEquals("", sheet().page());
        user.press(VK_CONTROL, VK_SHIFT, KeyEvent.VK_G);
        assertEquals(List.of(), diagram().elements(Subsystem.class));
        assertTransfer("2/s");
    }

    @Test
    void theWheelZoomsAtThePointerAndSpaceDragsThePage() {
        openChain();
        Point pointer = middleOf("Y");
        user.moveTo(pointer);
        user.holding(VK_CONTROL, () -> user.wheel(-2));
        assertTrue(Ui.call(() -> viewer().camera().zoom()) > 1);
        assertEquals(pointer.x, middleOf("Y").x, 1);
        assertEquals(pointer.y, middleOf("Y").y, 1);

        Point before = middleOf("Y");
        user.holding(KeyEvent.VK_SPACE, () -> user.drag(before, new Point(before.x - 90, before.y + 60)));
        assertEquals(new Point(before.x - 90, before.y + 60), middleOf("Y"));

        user.press(VK_CONTROL, KeyEvent.VK_0);
        assertTrue(Ui.call(() -> viewer().camera()
                .view()
                .contains(sheet().body(element("R").id()).centre())));
        assertEquals(0, undoSteps());
    }

    @Test
    void theInputAndTheOutputArePickedByClickingSignals() {
        openChain();
        user.drag(at(450, 80), at(120, 80));
        user.press(VK_CONTROL, KeyEvent.VK_P);
        Wait.until(
                "the prompt",
                () -> !Widgets.all(viewer().getControl().getParent(), org.eclipse.swt.widgets.Link.class)
                        .isEmpty());
        user.click(at(70, 80));
        user.click(at(200, 80));
        assertEquals("R", Ui.call(() -> session().from()));
        FlowGraph graph = FlowGraph.of(Ui.call(() -> session().studied()), Expansion.EXPRESSIONS);
        assertEquals(
                RationalFunction.parse("1/(1+G)"),
                Solver.standard()
                        .transfer(
                                graph,
                                graph.signal("R"),
                                graph.signal(Ui.call(() -> session().to()))));
    }
}
