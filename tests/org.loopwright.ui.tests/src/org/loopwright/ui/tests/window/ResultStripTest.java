package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.strip.StripField;

class ResultStripTest extends WindowTest {
    @Test
    void aConditionallyStableLoopShowsBothBoundsAndOneClickLeadsToThem() {
        Samples.open("input R\noutput Y\nY = 5*(s+1)^2/(s^3*(s/50+1)^2)*(R - Y)");
        Wait.untilValue(
                "both bounds",
                Layouts.strip()::text,
                text -> text.matches("(?s).*GM -[\\d.]+ dB and \\+[\\d.]+ dB.*Stable exact"));
        user.click(field("GM"));
        Wait.untilEquals("Margins", () -> Ui.page().getActivePart().getTitle());
        user.click(field("Stable"));
        Wait.untilEquals("Stability", () -> Ui.page().getActivePart().getTitle());
        user.click(field("Y/R = "));
        Wait.untilEquals("Transfer Function", () -> Ui.page().getActivePart().getTitle());
    }

    @Test
    void missingValuesAreAskedForOnceAndAFieldTakesATransferFunction() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = G2*(G1*(R - Y))");
        user.click(field("Give 2 symbols values"));
        awaitEmptyField();
        assertEquals(2, Widgets.all(Ui.shell(), Text.class).size());
        user.type("4\n");
        user.click(field("Give G2 a value"));
        awaitEmptyField();
        user.type("1/(s+1)\n");
        Wait.untilContains("Y/R = 4/(s + 5)", Layouts.strip()::text);
        assertEquals(
                List.of("1/(s+1)"),
                Ui.call(session::document).diagram().elements(Block.class).stream()
                        .filter(block -> block.name().equals("G2"))
                        .map(Block::expression)
                        .toList());
        assertEquals(
                List.of("4", "1/(s+1)"),
                Ui.call(() -> Widgets.all(Ui.shell(), Text.class).stream()
                        .map(Text::getText)
                        .toList()));
    }

    @Test
    void theStripHasTheWidthOfTheWindowAndIsNotCutOff() {
        Control strip = Layouts.strip();
        Rectangle window = Ui.call(() -> Ui.shell().getClientArea());
        Rectangle area = Ui.call(() -> Ui.display().map(strip.getParent(), Ui.shell(), strip.getBounds()));
        assertTrue(area.width > 0.95 * window.width && area.y + area.height <= window.height, area + " in " + window);
    }

    @Test
    void anOpenedLoopAndTheBreakAreNamed() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = 3/(s+1)*(R - Y)");
        field("Break: ");
        Ui.awaitWork();
        user.click(field("Break: "));
        String wire = Wait.untilPresent(
                "the wire of the break", () -> session.selection().stream().findFirst());
        Ui.run(() -> session.choosePoints(session.points().toggleOpened(wire)));
        Wait.untilContains("Y/R = 3/(s + 1)\nOpen ", Layouts.strip()::text);
        // The field moves when the verdict comes.
        Ui.awaitWork();
        user.popUpMenu(
                Widgets.centre(field("Open ")),
                "Close the Loop at " + AnalysisPoints.describe(wire, Ui.call(session::document)));
        Wait.untilContains("Y/R = 3/(s + 4)\nBreak", Layouts.strip()::text);
    }

    @Test
    void aStandInIsNamedBesideTheVerdictAndBesideASmallPlot() {
        Samples.open("input R\noutput Y\nY = saturation(1)/(s+1)*(R - Y)");
        Wait.untilContains("Stable if linear linearised", Layouts.strip()::text);
        Control bode = Views.show(AnalysisView.idOf("bode"));
        user.click(Views.spot(bode, "Certainty: linearised, 1 caveat"));
        Wait.untilContains("saturation(1)", () -> Views.text(bode));
    }

    private static void awaitEmptyField() {
        Widgets.find(
                Ui.shell(),
                Text.class,
                text -> text.isFocusControl() && text.getText().isEmpty());
    }

    private static StripField field(String start) {
        return Widgets.find(
                Layouts.strip(), StripField.class, field -> field.text().startsWith(start));
    }
}
