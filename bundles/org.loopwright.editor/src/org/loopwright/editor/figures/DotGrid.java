package org.loopwright.editor.figures;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.GridLayer;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;

/** The grid as faint dots at every second step, and fewer when zoomed out. */
public final class DotGrid extends GridLayer {
    private static final double LEAST_PITCH = 15;

    @Override
    protected void paintGrid(Graphics graphics) {
        double zoom = ((ScalableFigure) getParent()).getScale();
        double pitch = 2 * PageGrid.STEP;
        while (pitch * zoom < LEAST_PITCH) {
            pitch *= 2;
        }
        Rectangle clip = graphics.getClip(new Rectangle());
        SurfaceGraphics.surfaceOf(graphics).dots(new Box(clip.x, clip.y, clip.width, clip.height), pitch, Ink.GUIDE);
    }
}
