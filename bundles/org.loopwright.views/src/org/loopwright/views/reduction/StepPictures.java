package org.loopwright.views.reduction;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Transition;

/**
 * A diagram before and after a step. The second picture moves from the one to the other. All steps share a scale and an
 * origin, so that what they leave alone stays still. The pictures shrink to fit while they stay legible, and then scroll.
 */
final class StepPictures extends ScrolledComposite {
    private static final List<String> CAPTIONS = List.of("Before", "After");
    private static final int MARGIN = 12;
    private static final double SMALLEST_SCALE = 0.55;
    private static final double LARGEST_SCALE = 1.5;
    private static final int LARGEST_WIDGET = 30_000;
    private static final int FRAME_MILLIS = 15;

    private final Canvas canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
    private final Runnable tick = this::tick;
    private List<Drawing> drawings = List.of(Drawing.EMPTY, Drawing.EMPTY);
    private Optional<Box> frame = Optional.empty();
    private Optional<Transition> transition = Optional.empty();
    private Box shown = new Box(0, 0, 1, 1);
    private long started;

    StepPictures(Composite parent) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        setContent(canvas);
        setExpandHorizontal(true);
        setExpandVertical(true);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        Appearance.onChange(canvas, canvas::redraw);
    }

    void show(Scene before, Scene after) {
        Box both = before.bounds().union(after.bounds());
        boolean followable = StepSpacing.keepsPlaces(before.links().size());
        Box box = frame.filter(any -> followable).map(both::union).orElse(both);
        frame = Optional.of(box).filter(any -> followable);
        shown = box;
        drawings = List.of(before.drawing(), after.drawing());
        transition = Optional.of(new Transition(before, after)).filter(any -> followable);
        started = System.nanoTime();
        setMinSize((int) Math.min(LARGEST_WIDGET, SMALLEST_SCALE * box.width() + 2 * MARGIN), (int)
                Math.min(LARGEST_WIDGET, 2 * SMALLEST_SCALE * box.height() + 4 * MARGIN));
        canvas.redraw();
        tick();
    }

    void clear() {
        drawings = List.of(Drawing.EMPTY, Drawing.EMPTY);
        transition = Optional.empty();
        canvas.redraw();
    }

    private void tick() {
        if (!isDisposed() && transition.isPresent()) {
            double time = (System.nanoTime() - started) / 1e6 / Transition.MILLIS;
            drawings = List.of(drawings.get(0), transition.get().at(time));
            canvas.redraw();
            if (time < 1) {
                getDisplay().timerExec(FRAME_MILLIS, tick);
            }
        }
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(area);
        int height = area.height / drawings.size();
        double scale = Math.min(
                LARGEST_SCALE,
                Math.min((area.width - 2 * MARGIN) / shown.width(), (height - 2 * MARGIN) / shown.height()));
        for (int i = 0; i < drawings.size(); i++) {
            int top = i * height;
            gc.setBackground(Appearance.color(Ink.GRID));
            gc.fillRectangle(0, top, area.width, 1);
            gc.setForeground(Appearance.color(Ink.MUTED));
            gc.drawText(CAPTIONS.get(i), MARGIN, top + 4, true);
            SwtSurface.paint(
                    gc,
                    drawings.get(i),
                    area.width / 2.0 - scale * shown.centre().x(),
                    top + height / 2.0 - scale * shown.centre().y(),
                    scale);
        }
    }
}
