package org.loopwright.editor.parts;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.notation.drawing.Box;

/** Decides where the camera looks when the user has not said: on opening, on turning the page, and on a change of layout. */
final class CameraFraming {
    private static final int WIDTH_AT_ACTUAL_SIZE = 1000;

    private final EditorSession session;
    private final Camera camera;
    private final Map<String, Box> viewsOfPages = new HashMap<>();
    /** The window takes several steps to find its size; until the user acts, the page stays fitted to it. */
    private boolean untouched = true;

    private boolean wasInView;
    private int top;
    private int width;

    /** The viewport in pixels, before the present change of size. */
    private Box size = new Box(0, 0, 0, 0);

    /** The zoom that the user had before a smaller canvas lowered it, and what it was lowered to. */
    private double ownZoom;

    private double fittedZoom;

    CameraFraming(Control canvas, EditorSession session, Camera camera) {
        this.session = session;
        this.camera = camera;
        canvas.addListener(SWT.Resize, event -> {
            if (untouched) {
                fit(firstZoom());
            } else if (canvas.getSize().x != width) {
                refit();
            }
            width = canvas.getSize().x;
            size = new Box(
                    0, 0, camera.view().width() * camera.zoom(), camera.view().height() * camera.zoom());
        });

        // When a notice pushes the canvas down, the diagram stays where it is on the screen.
        canvas.addListener(SWT.Move, event -> {
            camera.pan(0, canvas.getLocation().y - top);
            top = canvas.getLocation().y;
        });
        for (int input : new int[] {SWT.MouseDown, SWT.MouseWheel, SWT.KeyDown}) {
            canvas.addListener(input, event -> untouched = false);
        }
        session.stack().addCommandStackListener(event -> untouched = false);
        session.stack().addCommandStackEventListener(this::watch);
        session.onApplied(this::keepInView);
    }

    void fit(double greatestZoom) {
        if (!session.sheet().diagram().elements().isEmpty()
                && !camera.view().shape().isEmpty()) {
            camera.fit(session.sheet().scene().bounds(), greatestZoom);
        }
    }

    /** A small diagram would be lost on a wide canvas at its actual size, so there it may be larger, by quarters. */
    private double firstZoom() {
        double width = camera.view().width() * camera.zoom();
        return Math.max(1, Math.min(2, Math.floor(4 * width / WIDTH_AT_ACTUAL_SIZE) / 4));
    }

    /** Another layout keeps in view a diagram that was in view, and the first layout gives it its zoom back. */
    private void refit() {
        double zoom = camera.zoom();
        Box before = new Box(camera.view().x(), camera.view().y(), size.width() / zoom, size.height() / zoom);
        boolean lowered = zoom == fittedZoom && zoom < ownZoom;
        if (lowered || before.shape().contains(session.sheet().scene().bounds().shape())) {
            ownZoom = lowered ? ownZoom : zoom;
            fit(ownZoom);
            fittedZoom = camera.zoom();
        }
    }

    /** A gesture is left where the user put it, but an undo can move everything, as undoing Tidy does. */
    private void watch(CommandStackEvent event) {
        if (event.isPreChangeEvent()) {
            wasInView = isInView();
        } else if (event.getDetail() != CommandStack.POST_EXECUTE) {
            keepInView();
        }
    }

    /** Keeps in view a diagram that was wholly in view before the last edit. */
    private void keepInView() {
        if (wasInView && !isInView()) {
            fit(camera.zoom());
        }
        wasInView = false;
    }

    /** Keeps the diagram in view when another step or spelling takes the place of one that was wholly in view. */
    void follow(Box before) {
        untouched = false;
        if (camera.view().encloses(before) && !isInView()) {
            fit(camera.zoom());
        }
    }

    private boolean isInView() {
        return camera.view().shape().contains(session.sheet().scene().bounds().shape());
    }

    /** A page that was shown before comes back as it was left. */
    void turn(String from, String to) {
        viewsOfPages.put(from, camera.view());
        Optional.ofNullable(viewsOfPages.get(to))
                .filter(view -> !from.equals(to) && view.width() > 0)
                .ifPresentOrElse(camera::restore, () -> fit(firstZoom()));
    }
}
