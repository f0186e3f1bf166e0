package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.editor.DiagramSession;
import org.loopwright.notation.plot.PanelFrame;
import org.loopwright.notation.plot.Range;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.plot.PlotCanvas;

class PlotTest extends WindowTest {
    private static final String LAG = "input R\noutput Y\nparam K = 1\nY = K/(s+1)*R";

    @BeforeEach
    void makeRoom() {
        Layouts.analyse();
    }

    @Test
    void theReadOutGivesAPointOfTheTrueResponseInEitherUnit() {
        Samples.open(LAG);
        PlotCanvas plot = plot("bode");
        // Well below the curve: the values must still be the curve's.
        user.moveTo(at(plot, 3, -30));
        List<Double> values = readOut(plot, "rad/s");
        double frequency = values.get(0);
        assertEquals(3, frequency, 0.5);
        assertEquals(-10 * Math.log10(1 + frequency * frequency), values.get(1), 0.01);
        assertEquals(-Math.toDegrees(Math.atan(frequency)), values.get(2), 0.02);
        user.contextMenu(plot, "Frequencies in Hz");
        try {
            assertEquals(frequency / (2 * Math.PI), readOut(plot, "Hz").get(0), 0.001);
        } finally {
            user.contextMenu(plot, "Frequencies in Hz");
        }
    }

    @Test
    void theWheelZoomsAtThePointerADragPansAndADoubleClickShowsAll() {
        Samples.open(LAG);
        PlotCanvas plot = plot("bode");
        Range whole = frame(plot).x().range();
        Point pointer = at(plot, 3, -10);
        user.moveTo(pointer);
        user.wheel(-3);
        Wait.until("the zoom", () -> frame(plot).x().range().max() < whole.max());
        assertEquals(pointer.x, at(plot, 3, -10).x, 2);
        user.drag(pointer, new Point(pointer.x - 60, pointer.y));
        Wait.until("the pan", () -> Math.abs(at(plot, 3, -10).x - (pointer.x - 60)) <= 2);
        user.doubleClick(pointer);
        Wait.untilEquals(whole, () -> frame(plot).x().range());
    }

    @Test
    void aPinnedCurveStaysAndIsNamedByItsValue() {
        DiagramSession session = Samples.open(LAG);
        PlotCanvas plot = plot("bode");
        user.contextMenu(plot, "Pin Curve to Compare");
        Ui.run(() -> session.apply("Set K", ParameterValues.set(session.document(), "K", "10")));
        Curve pinned = Wait.untilPresent(
                "the pinned curve",
                () -> plot.shown().orElseThrow().plot().panels().get(0).layers().stream()
                        .filter(Curve.class::isInstance)
                        .map(Curve.class::cast)
                        .filter(curve -> curve.name().equals("Pinned 1: K = 1"))
                        .findFirst());
        assertEquals(0, pinned.y()[0], 0.1);
    }

    @Test
    void draggingAPoleAlongTheLocusSetsTheGainInOneStep() {
        DiagramSession session = Samples.open("input R\noutput Y\nparam K = 2\nY = K/(s*(s+2))*(R - Y)");
        PlotCanvas plot = plot("locus");
        // The poles are -1 ± j sqrt(K - 1).
        user.drag(at(plot, -1, 1), at(plot, -1, 0.5));
        Samples.awaitTitle("*sample");
        assertEquals(1.25, Double.parseDouble(Samples.value(session, "K")), 0.05);
        user.press(VK_CONTROL, VK_Z);
        Samples.awaitTitle("sample");
        assertEquals("2", Samples.value(session, "K"));
    }

    private static PlotCanvas plot(String analysis) {
        return Widgets.find(Views.show(AnalysisView.idOf(analysis)), PlotCanvas.class, PlotCanvas::isUpToDate);
    }

    private static PanelFrame frame(PlotCanvas plot) {
        return Ui.call(() -> plot.shown().orElseThrow().picture().frames().get(0));
    }

    private static Point at(PlotCanvas plot, double x, double y) {
        var pixel = frame(plot).pixel(x, y);
        return Ui.call(() -> plot.toDisplay((int) Math.round(pixel.x()), (int) Math.round(pixel.y())));
    }

    private static List<Double> readOut(PlotCanvas plot, String unit) {
        return Wait.untilValue(
                        "a read-out in " + unit,
                        plot::readOut,
                        lines -> lines.toString().contains(unit))
                .stream()
                .filter(line -> line.contains(": "))
                .map(line -> Double.parseDouble(line.replaceFirst(".*: (-?[\\d.e-]+).*", "$1")))
                .toList();
    }
}
