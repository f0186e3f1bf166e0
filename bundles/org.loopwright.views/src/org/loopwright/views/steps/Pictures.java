package org.loopwright.views.steps;

import java.util.List;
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

/** A diagram before and after a step, at one scale. They shrink to fit while they stay legible, and then scroll. */
final class Pictures extends ScrolledComposite {
    private static final List<String> CAPTIONS = List.of("Before", "After");
    private static final int MARGIN = 12;
    private static final double SMALLEST_SCALE = 0.55;
    private static final int LARGEST_WIDGET = 30_000;

    private final Canvas canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
    private List<Drawing> drawings = List.of(Drawing.EMPTY, Drawing.EMPTY);

    Pictures(Composite parent) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        setContent(canvas);
        setExpandHorizontal(true);
        setExpandVertical(true);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        Appearance.onChange(canvas, canvas::redraw);
    }

    void show(Drawing before, Drawing after) {
        drawings = List.of(before, after);
        setMinSize((int) Math.min(LARGEST_WIDGET, SMALLEST_SCALE * width() + 2 * MARGIN), (int)
                Math.min(LARGEST_WIDGET, SMALLEST_SCALE * height() + 4 * MARGIN));
        canvas.redraw();
    }

    private double width() {
        return Math.max(
                drawings.get(0).bounds().width(), drawings.get(1).bounds().width());
    }

    private double height() {
        return drawings.get(0).bounds().height() + drawings.get(1).bounds().height();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(area);
        double scale =
                Math.min(1, Math.min((area.width - 2 * MARGIN) / width(), (area.height - 4 * MARGIN) / height()));
        double gap = (area.height - scale * height()) / 4;
        double top = 0;
        for (int i = 0; i < drawings.size(); i++) {
            Box box = drawings.get(i).bounds();
            gc.setBackground(Appearance.color(Ink.GRID));
            gc.fillRectangle(0, (int) top, area.width, 1);
            gc.setForeground(Appearance.color(Ink.MUTED));
            gc.drawText(CAPTIONS.get(i), MARGIN, (int) top + 4, true);
            double left = (area.width - scale * box.width()) / 2;
            SwtSurface.paint(gc, drawings.get(i), left - scale * box.x(), top + gap - scale * box.y(), scale);
            top += 2 * gap + scale * box.height();
        }
    }
}
