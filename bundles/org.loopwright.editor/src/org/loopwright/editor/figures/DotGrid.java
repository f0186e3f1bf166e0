package org.loopwright.editor.figures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.GridLayer;
import org.loopwright.editor.edits.Grid;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Point;

/** The grid as faint dots at every second step, and fewer when zoomed out. */
public final class DotGrid extends GridLayer {
    private static final double LEAST_PITCH = 14;

    @Override
    protected void paintGrid(Graphics graphics) {
        double zoom = ((ScalableFigure) getParent()).getScale();
        double pitch = 2 * Grid.STEP;
        while (pitch * zoom < LEAST_PITCH) {
            pitch *= 2;
        }
        // One dashed line per row is far quicker than a shape per dot.
        double dot = 1 / zoom;
        Pen pen = new Pen(Ink.GUIDE, dot, List.of(dot, pitch - dot));
        Rectangle clip = graphics.getClip(new Rectangle());
        double left = Math.floor(clip.x / pitch) * pitch - dot / 2;
        List<Mark> rows = new ArrayList<>();
        for (double y = Math.floor(clip.y / pitch) * pitch; y <= clip.bottom(); y += pitch) {
            rows.add(new Mark.Stroke(Outline.polyline(List.of(new Point(left, y), new Point(clip.right(), y))), pen));
        }
        SurfaceGraphics.paint(graphics, new Drawing(rows));
    }
}
