package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_3;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;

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
