package org.loopwright.editor.tools;

import java.util.List;
import java.util.Optional;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.typing.Typing;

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

    @Override
    protected boolean handleMove() {

        Snap snap = Snap.of(viewer.session().sheet(), pointer(), List.of(), CanvasOptions.showsGrid());
        Optional<EditCommand> command = viewer.command("", new Gesture.Place(preset, snap.centre()));
        command.ifPresent(this::setCurrentCommand);
        viewer.preview(command, Cues.guides(snap));
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        handleMove();
        executeCurrentCommand();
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
