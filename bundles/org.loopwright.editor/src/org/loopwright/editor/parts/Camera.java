package org.loopwright.editor.parts;

import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.figures.EndlessViewport;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** Zooms and pans a viewer, and converts between its canvas and the page. */
public final class Camera {
    private static final double[] ZOOM_LEVELS = {
        0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5, 2, 3, 4, 6
    };
    private static final int MARGIN = 24;

    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final ZoomManager zoom;
    private final EndlessViewport viewport;
    private Box contents = new Box(0, 0, 0, 0);

    Camera(RootPart root) {
        zoom = root.getZoomManager();
        zoom.setZoomLevels(ZOOM_LEVELS);
        viewport = (EndlessViewport) root.getFigure();
        viewport.getHorizontalRangeModel().addPropertyChangeListener(event -> listeners.forEach(Runnable::run));
        viewport.getVerticalRangeModel().addPropertyChangeListener(event -> listeners.forEach(Runnable::run));
        zoom.addZoomListener(level -> {
            setContents(contents);
            listeners.forEach(Runnable::run);
        });
    }

    public double zoom() {
        return zoom.getZoom();
    }

    public Point toPage(int x, int y) {
        var view = viewport.getViewLocation();
        return new Point((int) Math.round((x + view.x) / zoom()), (int) Math.round((y + view.y) / zoom()));
    }

    public org.eclipse.swt.graphics.Point toCanvas(Point point) {
        var view = viewport.getViewLocation();
        return new org.eclipse.swt.graphics.Point(
                (int) Math.round(point.x() * zoom()) - view.x, (int) Math.round(point.y() * zoom()) - view.y);
    }

    /** The part of the page that is in view. */
    public Box view() {
        Rectangle area = viewport.getClientArea();
        return new Box(area.x / zoom(), area.y / zoom(), area.width / zoom(), area.height / zoom());
    }

    public Point centre() {
        return Positions.stored(view().centre());
    }

    /** Moves the view by so many pixels of the canvas. */
    public void pan(int dx, int dy) {
        var view = viewport.getViewLocation();
        if (dx != 0 || dy != 0) {
            viewport.lookAt(view.x + dx, view.y + dy);
        }
    }

    public void centreOn(Point point) {
        Dimension size = viewport.getSize();
        viewport.lookAt((int) (point.x() * zoom()) - size.width / 2, (int) (point.y() * zoom()) - size.height / 2);
    }

    /** Zooms one level in or out, keeping the place under this point of the canvas where it is. */
    public void stepAt(boolean in, int x, int y) {
        zoomAt(in ? zoom.getNextZoomLevel() : zoom.getPreviousZoomLevel(), x, y);
    }

    public void step(boolean in) {
        setZoom(in ? zoom.getNextZoomLevel() : zoom.getPreviousZoomLevel());
    }

    public void setZoom(double level) {
        zoomAt(level, viewport.getSize().width / 2, viewport.getSize().height / 2);
    }

    private void zoomAt(double level, int x, int y) {
        var view = viewport.getViewLocation();
        double before = zoom();
        zoom.setZoom(level);
        double ratio = zoom() / before;
        viewport.lookAt((int) Math.round((x + view.x) * ratio) - x, (int) Math.round((y + view.y) * ratio) - y);
    }

    /** Shows a box whole and centred, as far as the zoom's limits let it. */
    public void fit(Box box, double greatestZoom) {
        Dimension size = viewport.getSize();
        double fitting = Math.min((size.width - 2 * MARGIN) / box.width(), (size.height - 2 * MARGIN) / box.height());
        zoom.setZoom(Math.min(greatestZoom, fitting));
        centreOn(Positions.stored(box.centre()));
    }

    /** Goes back to an earlier {@link #view()}. */
    void restore(Box view) {
        zoom.setZoom(viewport.getSize().width / view.width());
        centreOn(Positions.stored(view.centre()));
    }

    /** Pans as little as will bring a box into view. */
    public void reveal(Box box) {
        Box view = view().grown(-MARGIN / 2 / zoom());
        pan((int) (zoom() * shortfall(box.x(), box.right(), view.x(), view.right())), (int)
                (zoom() * shortfall(box.y(), box.bottom(), view.y(), view.bottom())));
    }

    private static double shortfall(double low, double high, double viewLow, double viewHigh) {
        if (low < viewLow == high > viewHigh) {
            return 0;
        }
        double toLow = low - viewLow;
        double toHigh = high - viewHigh;
        return Math.abs(toLow) < Math.abs(toHigh) ? toLow : toHigh;
    }

    /** Calls the listener whenever the view moves, zooms or changes its size, for as long as the control exists. */
    public void onChange(Control control, Runnable listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    /** Tells the scroll bars where the diagram is; an empty box if there is none. */
    void setContents(Box box) {
        contents = box;
        viewport.setExtent(Optional.of(box)
                .filter(any -> box.width() > 0)
                .map(any -> new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height())
                        .scale(zoom())
                        .expand(MARGIN / 4, MARGIN / 4)));
    }
}
