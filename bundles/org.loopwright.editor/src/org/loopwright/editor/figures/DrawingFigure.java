package org.loopwright.editor.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;

/** Shows a drawing that is in page coordinates, and takes its bounds from it. */
public class DrawingFigure extends Figure {
    /** Room for antialiasing and for fitting lines to pixels, down to a small zoom. */
    private static final double MARGIN = 8;

    private Drawing drawing = Drawing.EMPTY;

    public DrawingFigure() {
        setVisible(false);
    }

    public final void setDrawing(Drawing changed) {
        if (changed.equals(drawing)) {
            return;
        }
        drawing = changed;
        setVisible(!changed.marks().isEmpty());
        if (isVisible()) {
            Box box = changed.bounds().grown(MARGIN);
            setBounds(new Rectangle((int) box.x(), (int) box.y(), (int) box.width() + 1, (int) box.height() + 1));
            repaint();
        }
    }

    // Nothing is laid out by Draw2d, and each of its validations would repaint the whole canvas.

    @Override
    public final void revalidate() {}

    @Override
    protected final void fireFigureMoved() {}

    @Override
    public final void paint(Graphics graphics) {
        drawing.paintOn(SurfaceGraphics.surfaceOf(graphics));
    }
}
