package org.loopwright.editor.tools;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.loopwright.editor.parts.Camera;

/** Drags the page itself. */
final class PanTracker extends AbstractTool implements DragTracker {
    private final Camera camera;

    PanTracker(Camera camera) {
        this.camera = camera;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
    }

    @Override
    protected String getCommandName() {
        return "pan";
    }

    @Override
    protected boolean handleDrag() {
        Dimension moved = getDragMoveDelta();
        camera.pan(-moved.width, -moved.height);
        setStartLocation(getLocation());
        return true;
    }
}
