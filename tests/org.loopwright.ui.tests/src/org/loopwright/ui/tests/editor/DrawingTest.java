package org.loopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.workbench.PaletteGrid;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.scene.Positions;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;

/** The gestures that add to a diagram, with the real mouse and keyboard. */
class DrawingTest extends EditorTest {
    /** The gestures that docs/editor.md lists. */
    @Test
    void aLoopWithControllerPlantDisturbanceAndSensorTakesEightGestures() {
        open(Document.empty(Diagram.Kind.BLOCKS));
        user.doubleClick(at(190, 100));
        enter("C");
        user.drag(outputOf("C"), at(380, 100));
        enter("G = 1/(s+1)");
        user.drag(outputOf("G"), at(540, 100));
        enter("");
        user.drag(inputOf("C"), at(30, 100));
        enter("");
        user.drag(at(480, 100), at(300, 190));
        enter("H");
        user.drag(outputOf("H"), at(100, 100));
        user.doubleClick(at(280, 30));
        enter("input D");
        user.drag(outputOf("D"), at(280, 100));

        assertTransfer("C/(s+1+C*H)");
        assertTransfer("1/(s+1+C*H)", "D", "Y");
        assertEquals(8, undoSteps());
        for (int step = 0; step < 16; step++) {
            user.press(KeyEvent.VK_CONTROL, step < 8 ? KeyEvent.VK_Z : KeyEvent.VK_Y);
            assertEquals(step == 7, diagram().elements().isEmpty());
            Ui.run(DrawingTest::assertPartsFollowTheModel);
        }
    }

    private static void assertPartsFollowTheModel() {
        Diagram diagram = diagram();
        assertEquals(
                diagram.elements().size(), viewer().getContents().getChildren().size());
        for (Connection connection : diagram.connections()) {
            ConnectionEditPart part = (ConnectionEditPart) viewer().part(connection.id());
            assertSame(viewer().part(connection.source().element()), part.getSource());
            assertSame(viewer().part(connection.target().element()), part.getTarget());
        }
        IFigure wires = LayerManager.Helper.find(viewer().getContents()).getLayer(LayerConstants.CONNECTION_LAYER);
        assertEquals(diagram.connections().size(), wires.getChildren().size());
    }

    @Test
    void aClickFlipsASign() {
        openChain();
        user.drag(at(450, 80), at(150, 80));
        assertTransfer("G/(1+G)");
        Wire feedback = diagram().connections(Wire.class).stream()
                .filter(Wire::negative)
                .findFirst()
                .orElseThrow();
        user.click(at(Positions.stored(sheet().sign(feedback.id()).orElseThrow().centre())));
        assertTransfer("G/(1-G)");
    }

    @Test
    void aPresetDraggedOntoAWireIsSplicedInAndDeletingItHealsTheWire() {
        openChain();
        Document before = sheet().document();
        user.drag(inPalette("Integrator"), at(150, 84));
        assertTransfer("G/s");
        user.press(KeyEvent.VK_DELETE);
        assertEquals(before, sheet().document());
    }

    @Test
    void aPresetIsPlacedWithTwoClicksAndALooseBlockIsSplicedWhereItIsDropped() {
        openChain();
        user.click(inPalette("Gain"));
        user.click(at(150, 180));
        enter("F");
        user.drag(middleOf("F"), at(430, 86));
        assertTransfer("G*F");
    }

    @Test
    void aBadExpressionIsMarkedWhileTypedAndThenKept() {
        openChain();
        user.doubleClick(middleOf("G"));
        StyledText field = typingField();
        user.type("1/(s+$)");
        StyleRange marked = Ui.call(() -> field.getStyleRanges()[0]);
        assertEquals(List.of(5, 1), List.of(marked.start, marked.length));
        Widgets.find(
                viewer().getControl(), Label.class, label -> label.getText().contains("$"));
        enter("");
        assertEquals("1/(s+$)", ((Block) element("G")).expression());
    }

    @Test
    void escapeDropsADragAndTypedText() {
        openChain();
        user.pressAt(at(450, 80));
        user.dragTo(at(150, 80));
        user.press(KeyEvent.VK_ESCAPE);
        user.release();
        user.doubleClick(middleOf("G"));
        StyledText field = typingField();
        user.type("5");
        user.press(KeyEvent.VK_ESCAPE);
        Wait.until("the typing box to close", field::isDisposed);
        assertEquals(0, undoSteps());
    }

    @Test
    void editingKeysBelongToTheTextWhileItIsTyped() {
        openChain();
        user.click(middleOf("G"));
        user.type("7");
        typingField();
        user.type("5");
        user.press(KeyEvent.VK_BACK_SPACE);
        enter("/s");
        assertTransfer("7/s");
    }

    @Test
    void aGraphIsDrawnFromItsNodesAndItsBranchesBend() {
        open(Document.empty(Diagram.Kind.GRAPH));
        user.doubleClick(at(100, 140));
        enter("input R");
        user.drag(at(113, 140), at(300, 140));
        enter("a");
        user.drag(at(313, 140), at(500, 140));
        enter("b");
        user.pressAt(at(300, 127));
        user.dragTo(at(300, 70));
        user.dragTo(at(300, 140));
        user.release();
        enter("c");
        user.doubleClick(at(500, 140));
        enter("Y");
        assertTransfer("a*b/(1-c)");

        user.drag(at(170, 140), at(170, 190));
        assertEquals(
                OptionalInt.of(-50), diagram().connections(Branch.class).get(0).bend());
    }

    @Test
    void thePalettesWireJoinsElementsByTwoClicksOrByADrag() {
        openChain();
        user.doubleClick(at(300, 200));
        enter("F");
        user.click(inPalette("Wire"));
        user.click(middleOf("R"));
        user.click(middleOf("F"));
        user.click(inPalette("Wire"));
        user.drag(middleOf("F"), middleOf("Y"));
        assertTransfer("G+F");
    }

    private static Point inPalette(String label) {
        PaletteGrid palette = Widgets.find(
                Ui.shell(), PaletteGrid.class, grid -> grid.cell(label).isPresent());
        return Ui.call(() -> {
            Rectangle cell = palette.cell(label).orElseThrow();
            return palette.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        });
    }
}
