package org.loopwright.views.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.plot.PanelFrame;
import org.loopwright.notation.typeset.Typesetter;

/**
 * The values under the pointer. Near a curve they are those of its nearest computed point, never an interpolation, so
 * every digit is right.
 *
 * @param dots the points of the curves that the values belong to; none for a bare position
 */
record ReadOut(PagePoint pointer, List<PagePoint> dots, List<String> lines) {
    private static final int REACH = 30;
    private static final int DIGITS = 4;
    private static final int PAD = 5;
    private static final int OFFSET = 14;
    private static final int DOT = 7;

    static Optional<ReadOut> at(PlotCanvas.Shown shown, PagePoint pointer) {
        return shown.picture().panelAt(pointer).map(panel -> {
            PanelFrame frame = shown.picture().frames().get(panel);
            Panel data = shown.plot().panels().get(panel);
            return CurveSample.nearest(data, frame, pointer, REACH)
                    .or(() -> CurveSample.inLine(data, frame, pointer, REACH))
                    .map(sample -> of(shown, panel, sample, pointer))
                    .orElseGet(() -> new ReadOut(
                            pointer,
                            List.of(),
                            List.of(
                                    "At the pointer",
                                    line(shown, shown.plot().x(), frame.x().value(pointer.x())),
                                    line(shown, data.y(), frame.y().value(pointer.y())))));
        });
    }

    private static ReadOut of(PlotCanvas.Shown shown, int panelAtPointer, CurveSample sample, PagePoint pointer) {
        List<String> lines = new ArrayList<>();
        List<PagePoint> dots = new ArrayList<>();
        if (!sample.name().isEmpty()) {
            lines.add(sample.name());
        }
        lines.add(line(shown, shown.plot().x(), sample.x()));
        for (int i = 0; i < shown.plot().panels().size(); i++) {
            Panel panel = shown.plot().panels().get(i);
            Optional<Double> y = i == panelAtPointer ? Optional.of(sample.y()) : companion(panel, sample);
            if (y.isPresent()) {
                lines.add(line(shown, panel.y(), y.get()));
                dots.add(shown.picture().frames().get(i).pixel(sample.x(), y.get()));
            }
        }
        sample.trace()
                .ifPresent(trace -> lines.add(line(shown, Axis.linear(trace.name(), trace.unit()), sample.along())));
        return new ReadOut(pointer, dots, lines);
    }

    /** The value of the same curve in another panel, such as the phase that goes with a magnitude. */
    private static Optional<Double> companion(Panel panel, CurveSample sample) {
        for (Curve curve : CurveSample.curves(panel).toList()) {
            if (curve.name().equals(sample.name())) {
                int index = Arrays.binarySearch(curve.x(), sample.x());
                if (index >= 0 && Double.isFinite(curve.y()[index])) {
                    return Optional.of(curve.y()[index]);
                }
            }
        }
        return Optional.empty();
    }

    private static String line(PlotCanvas.Shown shown, Axis axis, double value) {
        if (shown.view().hertz() && axis.unit().equals(Axis.RAD_PER_S)) {
            return axis.label() + ": " + FrequencyUnit.HERTZ.format(value, DIGITS);
        }
        String unit = axis.unit();
        String space = unit.isEmpty() || unit.equals(Axis.DEGREES) ? "" : " ";
        return axis.label() + ": " + Numbers.format(value, DIGITS) + space + unit;
    }

    void paint(GC gc, Rectangle area) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Appearance.color(Ink.TEXT));
        for (PagePoint dot : dots) {
            gc.fillOval((int) Math.round(dot.x() - DOT / 2.0), (int) Math.round(dot.y() - DOT / 2.0), DOT, DOT);
        }
        String text = Typesetter.withMinusSigns(String.join("\n", lines));
        int width = gc.textExtent(text).x + 2 * PAD;
        int height = gc.textExtent(text).y + 2 * PAD;
        int x = beside((int) pointer.x(), width, area.width);
        int y = beside((int) pointer.y(), height, area.height);
        gc.setBackground(Appearance.color(Ink.BLOCK));
        gc.fillRectangle(x, y, width, height);
        gc.setForeground(Appearance.color(Ink.GUIDE));
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        gc.drawRectangle(x, y, width, height);
        gc.setForeground(Appearance.color(dots.isEmpty() ? Ink.MUTED : Ink.TEXT));
        gc.drawText(text, x + PAD, y + PAD, true);
    }

    private static int beside(int pointer, int size, int room) {
        return pointer + OFFSET + size < room ? pointer + OFFSET : Math.max(0, pointer - OFFSET - size);
    }
}
