package org.loopwright.editor.figures;

import org.eclipse.draw2d.FreeformFigure;
import org.eclipse.draw2d.FreeformViewport;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/** A viewport that can look at any part of the plane, so that zooming and panning never meet an edge. */
public final class EndlessViewport extends FreeformViewport {
    private static final int MARGIN = 16;

    /** A view that stays within the scrolling range whatever the contents do. */
    private Point held = new Point();

    /** Puts this point of the zoomed contents at the top left corner. */
    public void lookAt(int x, int y) {
        held = new Point(x, y);
        readjustScrollBars();
        setViewLocation(x, y);
    }

    /** Keeps the view where it is, even if the contents shrink away from it. */
    public void hold() {
        held = getViewLocation();
    }

    @Override
    protected void readjustScrollBars() {
        if (getContents() instanceof FreeformFigure contents) {
            Dimension size = getClientArea().getSize();
            Rectangle range =
                    contents.getFreeformExtent().getExpanded(MARGIN, MARGIN).union(new Rectangle(held, size));
            contents.setFreeformBounds(range);
            getVerticalRangeModel().setAll(range.y, size.height, range.bottom());
            getHorizontalRangeModel().setAll(range.x, size.width, range.right());
        }
    }
}
