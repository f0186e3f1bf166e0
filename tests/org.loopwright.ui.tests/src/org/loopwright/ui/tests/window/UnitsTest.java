package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.support.FrequencySetting;

class UnitsTest extends WindowTest {

    @Test
    void aValueTakesAUnitAndTheResultsFollowTheChoiceOfHertz() {
        Layouts.analyse();
        DiagramSession session = Samples.open("input R\noutput Y\nparam T = 1\nY = 1/(T*s)*(R - Y)");
        Text field = Widgets.find(Views.show(ParametersView.ID), Text.class, Text::isVisible);
        user.click(field);
        user.press(VK_CONTROL, VK_A);
        user.type("0.02 ms");
        user.press(VK_ENTER);
        Wait.untilEquals("20 µs", field::getText);
        Wait.untilEquals(
                "0.00002", () -> session.document().parameter("T").orElseThrow().value());
        String stability = AnalysisView.idOf("stability");
        Views.awaitText(stability, "50000 rad/s");
        Ui.run(() -> choose(true));
        try {
            Views.awaitText(stability, "7.9577 kHz");
        } finally {
            Ui.run(() -> choose(false));
        }
    }

    @Test
    void aFrequencyTypedIntoAnOptionCountsWithoutEnterAndStaysWithItsDiagram() {
        Layouts.analyse();
        Samples.open(Samples.THIRD_ORDER);
        IEditorPart first = Ui.call(() -> Ui.page().getActiveEditor());
        Control bode = Views.show(AnalysisView.idOf("bode"));
        Text at = Widgets.find(bode, Text.class, text -> text.getMessage().equals("rad/s"));
        Ui.run(() -> choose(true));
        try {
            Wait.untilEquals("e.g. 50Hz", at::getMessage);
            user.click(at);
            user.type("0.123Hz");
            user.click(Widgets.find(Views.show(ParametersView.ID), Text.class, Text::isVisible));
            Wait.untilContains("0.123", () -> Views.text(bode));

            Samples.open(Samples.THIRD_ORDER);
            Wait.untilEquals("", at::getText);
            Ui.run(() -> Ui.page().activate(first));
            Wait.untilEquals("0.123Hz", at::getText);
        } finally {
            Ui.run(() -> choose(false));
        }
    }

    private static void choose(boolean hertz) {
        IAction item = FrequencySetting.toggle();
        item.setChecked(hertz);
        item.run();
    }
}
