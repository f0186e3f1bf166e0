package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;

/** Designs a compensator in the window, puts it into the diagram, and takes it out again. */
class DesignTest extends WindowTest {
    private static final String DESIGN = AnalysisView.idOf("design");

    @Test
    void aLeadGoesIntoTheDiagramAsOneEdit() {
        Layouts.analyse();
        DiagramSession session = Samples.open("input R\noutput Y\nY = 40/(s*(s+2))*(R - Y)\n");
        Document before = Ui.call(session::document);
        Views.awaitText(DESIGN, "Say what the gain is for");
        Control view = Views.show(DESIGN);
        assertEquals(6, Widgets.all(view, Text.class).size());

        user.choose(view, "lead");
        Wait.untilEquals(5, () -> Widgets.all(view, Text.class).size());
        user.click(
                Widgets.find(view, Text.class, field -> field.getToolTipText().contains("phase margin")));
        user.type("50\n");
        user.click(Views.spot(view, "Insert Lead Compensator"));
        Views.awaitText(DESIGN, "Already met");

        user.menu("Edit", "Undo Insert Lead Compensator");
        Wait.untilEquals(before, session::document);
    }
}
