package org.loopwright.editor.figures;

import java.util.Optional;
import org.eclipse.draw2d.FreeformFigure;
import org.eclipse.draw2d.FreeformViewport;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/** A viewport that can look at any part of the plane, so that zooming and panning never meet an edge. */
public final class EndlessViewport extends FreeformViewport {
    private Optional<Rectangle> extent = Optional.empty();

    /** A view that stays within the scrolling range whatever the contents do. */
    private Point held = new Point();

    /** Puts this point of the zoomed contents at the top left corner. */
    public void lookAt(int x, int y) {
        held = new Point(x, y);
        readjustScrollBars();
        setViewLocation(x, y);
    }

    /** Sets what the scroll bars range over, zoomed. The view stays where it is, even if that shrinks away from it. */
    public void setExtent(Optional<Rectangle> changed) {
        if (!changed.equals(extent)) {
            extent = changed;
            held = getViewLocation();
            revalidate();
        }
    }

    @Override
    protected void readjustScrollBars() {
        if (getContents() instanceof FreeformFigure contents) {
            Dimension size = getClientArea().getSize();
            Rectangle range = new Rectangle(held, size);
            extent.ifPresent(range::union);
            contents.setFreeformBounds(range);
            getVerticalRangeModel().setAll(range.y, size.height, range.bottom());
            getHorizontalRangeModel().setAll(range.x, size.width, range.right());
        }
    }
}
