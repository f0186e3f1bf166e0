package org.loopwright.editor.tools;

import org.eclipse.gef.tools.AbstractTool;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;

/** A tool that the palette loads for one job. It previews wherever the pointer goes, and the right button drops it. */
abstract class PaletteTool extends AbstractTool {
    protected final DiagramViewer viewer;
    protected final Typing typing;

    PaletteTool(DiagramViewer viewer, Typing typing) {
        this.viewer = viewer;
        this.typing = typing;
    }

    final Point pointer() {
        return viewer.camera().toPage(getLocation().x, getLocation().y);
    }

    @Override
    protected final boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    @Override
    public final void deactivate() {
        if (viewer.getControl() != null) {
            viewer.endPreview();
        }
        super.deactivate();
    }
}
