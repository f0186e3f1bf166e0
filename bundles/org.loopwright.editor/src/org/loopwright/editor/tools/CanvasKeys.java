package org.loopwright.editor.tools;

import java.util.List;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.loopwright.editor.edits.Arranging;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.typing.Typing;

/** The keys that are not commands: arrows nudge or scroll, Escape backs out, and typing starts an edit. */
public final class CanvasKeys extends KeyHandler {
    private static final int SCROLL_STEP = 40;

    private final DiagramViewer viewer;
    private final Typing typing;

    public CanvasKeys(DiagramViewer viewer, Typing typing) {
        this.viewer = viewer;
        this.typing = typing;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        int dx = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int dy = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        EditorSession session = viewer.session();
        if (dx != 0 || dy != 0) {
            nudge(session, dx, dy, (event.stateMask & SWT.SHIFT) == 0 ? PageGrid.STEP : 1);
        } else if (event.character == SWT.ESC) {
            backOut(session);
        } else if (event.character == SWT.CR && session.selection().size() == 1) {
            typing.open(session.selection().get(0));
        } else if (event.character == SWT.CR) {
            typing.insert(viewer.pointerOrCentre());
        } else if (event.character > ' '
                && event.character != SWT.DEL
                && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
            if (session.selection().size() == 1) {
                typing.edit(session.selection().get(0));
            } else {
                typing.insert(viewer.pointerOrCentre());
            }
            typing.type(event.character);
        } else {
            return false;
        }
        event.doit = false;
        return true;
    }

    private void nudge(EditorSession session, int dx, int dy, int step) {
        if (session.sheet().elements(session.selection()).isEmpty()) {
            viewer.camera().pan(dx * SCROLL_STEP, dy * SCROLL_STEP);
        } else {
            session.execute(Arranging.move(session.sheet(), session.selection(), dx * step, dy * step));
        }
    }

    private static void backOut(EditorSession session) {
        if (session.selection().isEmpty() && session.highlighted().isEmpty()) {
            session.leavePage();
        } else {
            session.setSelection(List.of());
            session.highlight(List.of());
        }
    }
}
