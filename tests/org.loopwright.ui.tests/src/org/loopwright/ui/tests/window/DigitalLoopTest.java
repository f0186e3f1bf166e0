package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_PERIOD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.workbench.PaletteGrid;
import org.loopwright.model.snapshot.Block;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.parameters.ParametersView;

class DigitalLoopTest extends WindowTest {
    /** Around an integrator, the gain 30 is stable in continuous time, and unstable when it is sampled every 0.1 s. */
    @Test
    void aGainInZAsksForASampleTimeAndTheLoopIsThenJudgedAsSampled() {
        DiagramSession session = Samples.open("input R\noutput Y\nblock C = 30\nblock G = 1/s\nY = G*C*(R - Y)");
        user.doubleClick(centreOf("C", session));
        user.type("30*z/(z-0.01)\n");
        user.press(VK_CONTROL, VK_PERIOD);
        Widgets.dialog("Sample Time");
        user.type("0.1\n");
        Wait.untilEquals("T", () -> session.document().sampleTime());
        assertEquals("0.1", Samples.value(session, "T"));
        Wait.untilContains("Unstable", () -> Layouts.strip().text());
        Widgets.find(
                Ui.shell(),
                PaletteGrid.class,
                grid -> grid.cell("Block").isPresent() && grid.cell("Sampler").isPresent());
    }

    @Test
    void aSampleTimeThatStandsInNoGainCanBeGivenAValue() {
        Samples.open("sample Tp\ninput R\noutput Y\nY = 1/s*zoh()*(R - Y)");
        Widgets.find(
                Views.show(ParametersView.ID),
                Label.class,
                label -> label.getText().equals("Tp"));
    }

    private static Point centreOf(String name, DiagramSession session) {
        return Ui.call(() -> {
            DiagramViewer viewer = (DiagramViewer) Ui.page().getActiveEditor().getAdapter(GraphicalViewer.class);
            Block block = session.document().diagram().elements(Block.class).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            return viewer.getControl()
                    .toDisplay(viewer.camera().toCanvas(block.position().orElseThrow()));
        });
    }
}
