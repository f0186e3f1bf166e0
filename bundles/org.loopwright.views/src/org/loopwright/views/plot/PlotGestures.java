package org.loopwright.views.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.plot.PanelFrame;
import org.loopwright.notation.plot.PlotView;
import org.loopwright.notation.plot.Range;
import org.loopwright.notation.plot.Scale;

/**
 * The mouse on a plot. Where both axes have one scale, as in the complex plane, zoom and pan move both. Elsewhere they
 * move the horizontal axis, and the vertical one fits what is in sight until it is moved with Shift held.
 */
final class PlotGestures {
    private static final double ZOOM_STEP = 1.25;

    /** Where the button went down, and how things were then. */
    private record Press(
            PagePoint pixel, int panel, PlotCanvas.Shown shown, PlotView view, Optional<HandleDrag> drag) {}

    private final PlotCanvas canvas;
    private Optional<Press> press = Optional.empty();

    private PlotGestures(PlotCanvas canvas) {
        this.canvas = canvas;
    }

    static void installOn(PlotCanvas canvas) {
        PlotGestures gestures = new PlotGestures(canvas);
        canvas.setDragDetect(false);
        canvas.addListener(SWT.MouseDown, gestures::down);
        canvas.addListener(SWT.MouseEnter, gestures::move);
        canvas.addListener(SWT.MouseMove, gestures::move);
        canvas.addListener(SWT.MouseUp, event -> gestures.end(true));
        canvas.addListener(SWT.MouseExit, event -> canvas.pointAt(Optional.empty()));
        canvas.addListener(SWT.MouseVerticalWheel, gestures::wheel);
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.resetZoom());
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                gestures.end(false);
            }
        });
    }

    private void down(Event event) {
        canvas.setFocus();
        PagePoint pixel = new PagePoint(event.x, event.y);
        if (event.button != 1 || event.count > 1) {
            return;
        }
        press = canvas.shown()
                .flatMap(shown -> shown.picture()
                        .panelAt(pixel)
                        .map(panel -> new Press(pixel, panel, shown, canvas.view(), HandleDrag.at(shown, pixel))));
        press.filter(now -> now.drag().isPresent()).ifPresent(now -> {
            // The axes must hold still under the pointer.
            PanelFrame frame = now.shown().picture().frames().get(now.panel());
            canvas.setView(now.view()
                    .withX(frame.x().range())
                    .withY(now.panel(), frame.y().range()));
        });
    }

    private void move(Event event) {
        PagePoint pixel = new PagePoint(event.x, event.y);
        if (press.isEmpty()) {
            boolean onHandle =
                    canvas.shown().flatMap(shown -> HandleDrag.at(shown, pixel)).isPresent();
            canvas.setCursor(onHandle ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.pointAt(Optional.of(pixel));
            return;
        }
        Press start = press.get();
        canvas.pointAt(Optional.empty());
        if (start.drag().isPresent()) {
            start.drag().get().moveTo(pixel);
        } else {
            PanelFrame frame = start.shown().picture().frames().get(start.panel());
            PagePoint by = pixel.minus(start.pixel());
            look(
                    start.shown(),
                    start.panel(),
                    event,
                    frame.x().panned(by.x()),
                    frame.y().panned(by.y()));
        }
    }

    private void end(boolean keep) {
        Optional<Press> ended = press;
        press = Optional.empty();
        ended.flatMap(Press::drag).ifPresent(keep ? HandleDrag::commit : HandleDrag::cancel);
        if (!keep) {
            ended.ifPresent(start -> canvas.setView(start.view()));
        }
    }

    private void wheel(Event event) {
        PagePoint pixel = new PagePoint(event.x, event.y);
        double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
        canvas.shown()
                .ifPresent(shown -> shown.picture().panelAt(pixel).ifPresent(panel -> {
                    PanelFrame frame = shown.picture().frames().get(panel);
                    // The wheel may turn faster than pictures are drawn, so start from the range last asked for.
                    Scale x = ranged(frame.x(), canvas.view().x());
                    Scale y = ranged(
                            frame.y(), Optional.ofNullable(canvas.view().y().get(panel)));
                    look(shown, panel, event, x.zoomed(pixel.x(), factor), y.zoomed(pixel.y(), factor));
                }));
    }

    private void look(PlotCanvas.Shown shown, int panel, Event event, Range x, Range y) {
        PlotView view = canvas.view();
        if (shown.plot().panels().get(panel).equalAxes()) {
            canvas.setView(view.withX(x).withY(panel, y));
        } else {
            canvas.setView((event.stateMask & SWT.SHIFT) == 0 ? view.withX(x) : view.withY(panel, y));
        }
    }

    private static Scale ranged(Scale scale, Optional<Range> range) {
        return new Scale(range.orElse(scale.range()), scale.logarithmic(), scale.from(), scale.to());
    }
}
