package org.loopwright.views.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.editor.DiagramSession;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.plot.PanelFrame;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.support.MainWindow;

/** Dragging a point along the curves that trace a parameter, such as a closed-loop pole along the root locus. */
final class HandleDrag {
    private static final int REACH = 9;
    private static final MathContext DIGITS = new MathContext(4);

    private final DiagramSession session = MainWindow.activeSession().orElseThrow();
    private final String parameter;
    private final List<Curve> tracks;
    private final PanelFrame frame;
    private Optional<String> value = Optional.empty();

    private HandleDrag(String parameter, Panel panel, PanelFrame frame) {
        this.parameter = parameter;
        this.frame = frame;
        tracks = CurveSample.curves(panel)
                .filter(curve -> !Pins.isPinned(curve))
                .filter(curve -> CurveSample.traceOf(curve)
                        .filter(trace -> trace.name().equals(parameter))
                        .isPresent())
                .toList();
    }

    /** The drag that a press at this pixel would start. */
    static Optional<HandleDrag> at(PlotCanvas.Shown shown, PagePoint pixel) {
        return shown.picture().panelAt(pixel).flatMap(number -> {
            Panel panel = shown.plot().panels().get(number);
            PanelFrame frame = shown.picture().frames().get(number);
            return panel.layers().stream()
                    .filter(Handles.class::isInstance)
                    .map(Handles.class::cast)
                    .filter(handles -> CurveSample.nearest(handles, frame, pixel)
                            .filter(sample -> sample.distance() <= REACH)
                            .isPresent())
                    .map(handles -> new HandleDrag(handles.parameter(), panel, frame))
                    .filter(drag -> !drag.tracks.isEmpty())
                    .findFirst();
        });
    }

    /** Previews the value at the point of the curves that is nearest to the pixel. */
    void moveTo(PagePoint pixel) {
        double least = Double.POSITIVE_INFINITY;
        for (Curve curve : tracks) {
            double[] along = CurveSample.traceOf(curve).orElseThrow().values();
            for (int i = 1; i < along.length; i++) {
                double x = frame.x().pixel(curve.x()[i - 1]);
                double y = frame.y().pixel(curve.y()[i - 1]);
                double dx = frame.x().pixel(curve.x()[i]) - x;
                double dy = frame.y().pixel(curve.y()[i]) - y;
                double share = ((pixel.x() - x) * dx + (pixel.y() - y) * dy) / (dx * dx + dy * dy);
                share = Math.max(0, Math.min(1, share));
                double distance = Math.hypot(x + share * dx - pixel.x(), y + share * dy - pixel.y());
                double number = along[i - 1] + share * (along[i] - along[i - 1]);
                if (distance < least && Double.isFinite(number)) {
                    least = distance;
                    value = Optional.of(
                            new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString());
                }
            }
        }
        value.ifPresent(text -> session.preview(ParameterValues.set(session.document(), parameter, text)));
    }

    void commit() {
        value.ifPresent(
                text -> session.apply("Set " + parameter, ParameterValues.set(session.document(), parameter, text)));
    }

    void cancel() {
        session.endPreview();
    }
}
