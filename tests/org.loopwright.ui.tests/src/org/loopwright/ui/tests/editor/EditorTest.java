package org.loopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.parts.Camera;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Port;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;

/** A window test of the diagram editor, which aims at places on the page rather than on the screen. */
abstract class EditorTest extends WindowTest {
    static DiagramViewer viewer() {

        return Ui.call(() -> (DiagramViewer) Ui.page().getActiveEditor().getAdapter(GraphicalViewer.class));
    }

    static EditorSession session() {
        return viewer().session();
    }

    static DrawnPage sheet() {
        return Ui.call(() -> session().sheet());
    }

    static Diagram diagram() {
        return sheet().diagram();
    }

    /** Opens a document at 100 %, with the origin of the page in the canvas's corner. */
    static void open(Document document) {
        Ui.run(() -> Ui.page().openEditor(DiagramInput.untitled(document, "Test"), DiagramInput.EDITOR_ID));
        showOrigin();
    }

    static void showOrigin() {
        Wait.until(
                "the canvas",
                () -> viewer().getControl().isFocusControl()
                        && viewer().camera().view().width() > 0);
        Ui.run(() -> {
            Camera camera = viewer().camera();
            camera.setZoom(1);
            camera.pan((int) -camera.view().x(), (int) -camera.view().y());
        });
    }

    /** Opens R, the block G, and Y in the row y = 80, at x = 30, 300 and 540. */
    static void openChain() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block plant = builder.put(builder.block("G", "").at(place(300, 80)));
        builder.wire(builder.put(builder.input("R").at(place(30, 80))), plant);
        builder.wire(plant, builder.put(builder.output("Y").at(place(540, 80))));
        open(new Document(builder.build()));
    }

    static org.loopwright.model.snapshot.Point place(int x, int y) {
        return new org.loopwright.model.snapshot.Point(x, y);
    }

    /** Where a place on the page is on the screen. */
    static Point at(int x, int y) {
        return at(place(x, y));
    }

    static Point at(org.loopwright.model.snapshot.Point place) {
        return Ui.call(() -> viewer().getControl().toDisplay(viewer().camera().toCanvas(place)));
    }

    static Element element(String name) {
        return diagram().elements().stream()
                .filter(element -> element.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Point middleOf(String name) {
        return at(PageGrid.centre(element(name)));
    }

    static Point outputOf(String name) {
        return at(sheet().port(Port.of(element(name).id()), true));
    }

    static Point inputOf(String name) {
        return at(sheet().port(Port.of(element(name).id()), false));
    }

    static StyledText typingField() {
        return Widgets.find(viewer().getControl(), StyledText.class, Control::isFocusControl);
    }

    /** Waits for the typing box, types into it and presses Enter. */
    final void enter(String text) {
        StyledText field = typingField();
        user.type(text + "\n");
        Wait.until("the typing box to close", field::isDisposed);
    }

    static int undoSteps() {
        return Ui.call(() -> session().stack().getCommands().length);
    }

    static void assertTransfer(String expected) {
        assertTransfer(expected, "R", "Y");
    }

    static void assertTransfer(String expected, String from, String to) {
        FlowGraph graph = FlowGraph.of(sheet().document(), Expansion.EXPRESSIONS);
        assertEquals(
                RationalFunction.parse(expected),
                Solver.standard().transfer(graph, graph.signal(from), graph.signal(to)));
    }

    protected static void awaitNotice(String text) {
        Widgets.find(Ui.shell(), Link.class, link -> link.getText().contains(text));
    }
}
