package org.loopwright.ui.tests.window;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.base.WorkingCaveats;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.reduction.ReductionView;

/** A working says what it takes for a gain, and which loops it is of. */
class WorkingCaveatsTest extends WindowTest {
    @Test
    void aNonlinearElementIsNamedInBothWorkings() {
        Samples.open("input R\noutput Y\nblock N = saturation(1)\nblock G = 1/s\nU = N*(R - Y)\nY = G*U");
        for (String view : List.of(MasonView.ID, ReductionView.ID)) {
            Views.awaitText(view, "Certainty: linearised.");
            Views.awaitText(view, "is nonlinear, and is kept as a symbol");
        }
    }

    @Test
    void masonIsOfTheOpenedDiagramAndTheStepsAreOfTheClosedOne() {
        DiagramSession session = Samples.open(Samples.TWO_LOOPS);
        Ui.run(() -> {
            String wire = session.document().diagram().connections().get(0).id();
            session.choosePoints(session.points().toggleOpened(wire));
        });
        Views.awaitText(MasonView.ID, "The diagram is opened at");
        Views.awaitText(ReductionView.ID, WorkingCaveats.CLOSED_AGAIN);
    }
}
