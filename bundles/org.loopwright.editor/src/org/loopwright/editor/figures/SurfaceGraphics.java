package org.loopwright.editor.figures;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Surface;

/** Draw2d's graphics with a way through to a {@link Surface}, as Draw2d 3.2 has no fractional line widths. */
public final class SurfaceGraphics extends SWTGraphics {
    private final GC gc;
    private @Nullable SwtSurface surface;

    public SurfaceGraphics(GC gc) {
        super(gc);
        this.gc = gc;
    }

    /** The surface in the coordinates of a {@link ZoomedLayers}, inside which all drawings lie. */
    static SwtSurface surfaceOf(Graphics graphics) {
        return ((SurfaceGraphics) graphics).surface();
    }

    private SwtSurface surface() {
        SwtSurface known = surface;
        if (known == null) {
            // The surface does its own scaling. Draw2d sets the transform afresh when it leaves the layers.
            float[] matrix = new float[6];
            Transform zoom = new Transform(gc.getDevice());
            gc.getTransform(zoom);
            zoom.getElements(matrix);
            zoom.dispose();
            gc.setTransform(null);
            known = new SwtSurface(gc, matrix[4], matrix[5], matrix[0]);
            surface = known;
        }
        return known;
    }
}
