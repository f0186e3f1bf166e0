package org.loopwright.editor.figures;

import java.util.Objects;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;

/** A lightweight system that paints with {@link SurfaceGraphics}. */
public final class SurfaceSystem extends LightweightSystem {
    private @Nullable Canvas canvas;

    @Override
    public void setControl(Canvas control) {
        canvas = control;
        super.setControl(control);
    }

    @Override
    public void paint(GC gc) {
        // GTK gives back the room of a hidden scroll bar later, and without an event.
        Rectangle area = new Rectangle(Objects.requireNonNull(canvas).getClientArea()).setLocation(0, 0);
        if (!area.equals(getRootFigure().getBounds())) {
            getRootFigure().setBounds(area);
            getRootFigure().revalidate();
        }
        getUpdateManager().performValidation();
        SurfaceGraphics graphics = new SurfaceGraphics(gc);
        getRootFigure().paint(graphics);
        graphics.dispose();
    }
}
