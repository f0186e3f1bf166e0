package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_3;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.plot.PlotCanvas;

class CommandSearchTest extends WindowTest {
    @Test
    void findsAnAnalysisByItsDescriptionABlockToAddAndOneToGoTo() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER);
        run("step response");
        Wait.untilEquals("Time Response", () -> Ui.page().getActivePart().getTitle());

        run("g");
        Wait.untilEquals(
                List.of("G"),
                () -> session.selection().stream()
                        .map(id -> session.document().find(id).orElseThrow().name())
                        .toList());

        int blocks =
                Ui.call(() -> session.document().diagram().elements(Block.class).size());
        run("integ");
        Wait.untilEquals(
                blocks + 1,
                () -> session.document().diagram().elements(Block.class).size());
        run("undo");
        Wait.untilEquals(
                blocks, () -> session.document().diagram().elements(Block.class).size());
    }

    @Test
    void findsWhatAViewOffersOnlyOnARightClickOrInItsToolBar() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER);
        Control bode = Views.show(AnalysisView.idOf("bode"));
        PlotCanvas plot = Widgets.find(bode, PlotCanvas.class, PlotCanvas::isUpToDate);
        Callable<Integer> layers = () -> plot.shown()
                .map(shown -> shown.plot().panels().get(0).layers().size())
                .orElse(0);
        int unpinned = Ui.call(layers);
        run("bode pin");
        Ui.run(() -> session.apply("Set K", ParameterValues.set(session.document(), "K", "3")));
        Wait.untilEquals(unpinned + 1, layers);
        run("remove pinned");
        Wait.untilEquals(unpinned, layers);

        run("bode options");
        Widgets.find(bode, Button.class, box -> box.getText().equals("Asymptotes"));

        type("k description");
        user.type("\n");
        Widgets.dialog("Description of K");
        user.type("Loop gain\n");
        Wait.untilEquals(
                "Loop gain",
                () -> session.document().parameter("K").orElseThrow().description());
    }

    @Test
    void whatDoesNotApplyIsListedButDoesNotRun() {
        Shell search = type("save as");
        Table rows = Widgets.find(search, Table.class, any -> true);
        assertEquals("Save As…", Ui.call(() -> rows.getItem(0).getText()));
        user.type("\n");
        assertFalse(Ui.call(search::isDisposed));
        user.press(VK_ESCAPE);
        Wait.until("the search to close", search::isDisposed);
    }

    private Shell type(String query) {
        user.press(VK_CONTROL, VK_3);
        Shell search = Widgets.dialog("Find a Command");
        user.type(query);
        return search;
    }

    private void run(String query) {
        type(query);
        user.type("\n");
        user.awaitWindow();
    }
}
