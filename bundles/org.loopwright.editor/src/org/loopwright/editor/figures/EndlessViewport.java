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
        revalidate();
    }

    /** Sets what the scroll bars range over, zoomed. The view stays where it is, even if that shrinks away from it. */
    public void setExtent(Optional<Rectangle> changed) {
        if (!changed.equals(extent)) {
            extent = changed;
            held = getViewLocation();
            revalidate();
        }
    }

    /** The canvas shows a scroll bar where this is more than it has, so it is huge wherever something is out of view. */
    @Override
    public Dimension getPreferredSize(int widthHint, int heightHint) {
        Rectangle view = getClientArea();
        Rectangle range = view.isEmpty() ? view : extent.map(view::getUnion).orElse(view);
        return new Dimension(
                range.width > view.width ? Short.MAX_VALUE : 0, range.height > view.height ? Short.MAX_VALUE : 0);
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
