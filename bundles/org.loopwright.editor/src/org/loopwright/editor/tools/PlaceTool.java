package org.loopwright.editor.tools;

import java.util.List;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.typing.Typing;
import org.loopwright.notation.drawing.Drawing;

/** Carries a preset from the palette to the page. With Shift held it stays loaded for another. */
public final class PlaceTool extends PaletteTool {
    private final ElementTemplate preset;

    public PlaceTool(DiagramViewer viewer, Typing typing, ElementTemplate preset) {
        super(viewer, typing);
        this.preset = preset;
    }

    @Override
    protected String getCommandName() {
        return REQ_CREATE;
    }

    private Snap snap() {
        return Snap.of(viewer.session().sheet(), pointer(), List.of(), CanvasOptions.showsGrid());
    }

    @Override
    protected boolean handleMove() {
        Snap snap = snap();
        viewer.tryOut("", new Gesture.Place(preset, snap.centre()), Cues.guides(snap), Drawing.EMPTY);
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        viewer.command("", new Gesture.Place(preset, snap().centre())).ifPresent(this::executeCommand);
        if (!getCurrentInput().isShiftKeyDown()) {
            getDomain().loadDefaultTool();
            if (preset.invitesTyping()) {
                typing.edit(viewer.session().selection().get(0));
            }
        }
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        viewer.endPreview();
        return true;
    }
}
