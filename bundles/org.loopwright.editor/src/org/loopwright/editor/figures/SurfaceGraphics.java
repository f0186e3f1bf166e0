package org.loopwright.editor.figures;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Surface;

/** Draw2d's graphics with a way through to a {@link Surface}, as Draw2d 3.2 has no fractional line widths. */
public final class SurfaceGraphics extends SWTGraphics {
    private final GC gc;
    private @Nullable Surface surface;

    public SurfaceGraphics(GC gc) {
        super(gc);
        this.gc = gc;
    }

    /** Paints a drawing in the coordinates of a {@link ZoomedLayers}, inside which all drawings lie. */
    static void paint(Graphics graphics, Drawing drawing) {
        if (graphics instanceof SurfaceGraphics own) {
            drawing.paintOn(own.surface());
        }
    }

    private Surface surface() {
        Surface known = surface;
        if (known == null) {
            known = new SwtSurface(gc);
            surface = known;
        }
        return known;
    }
}
