package org.loopwright.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.loopwright.editor.edits.Arranging;
import org.loopwright.editor.edits.Navigation;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Reshaping;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;

/**
 * The keys that are not commands: arrows nudge or scroll, Tab and Ctrl with an arrow select, Escape backs out, and typing
 * starts an edit.
 */
public final class CanvasKeys extends KeyHandler {
    private static final int SCROLL_STEP = 40;

    private final DiagramViewer viewer;
    private final Typing typing;
    private final StringBuilder unsent = new StringBuilder();

    public CanvasKeys(DiagramViewer viewer, Typing typing) {
        this.viewer = viewer;
        this.typing = typing;
    }

    /** The step of an arrow key, and (0, 0) for any other. */
    static Point direction(KeyEvent event) {
        return new Point(
                event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0,
                event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0);
    }

    /** Makes Tab a key of the canvas. With Ctrl it still leaves. */
    static void keepTab(TraverseEvent event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = (event.stateMask & SWT.CTRL) != 0;
        }
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        Point step = direction(event);
        boolean arrow = step.x() != 0 || step.y() != 0;
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        EditorSession session = viewer.session();
        if (arrow && (event.stateMask & SWT.MOD1) != 0) {
            List<Spot> spots = Navigation.items(session.sheet());
            select(
                    lastSelected()
                            .map(from -> Navigation.towards(spots, from.at(), step.x(), step.y()))
                            .orElseGet(() ->
                                    Navigation.nearest(spots, viewer.camera().centre())),
                    shift);
        } else if (arrow) {
            nudge(session, step.x(), step.y(), shift ? 1 : PageGrid.STEP);
        } else if (event.keyCode == SWT.TAB) {
            select(Navigation.following(Navigation.items(session.sheet()), lastSelected(), !shift), false);
        } else if (event.character == SWT.ESC) {
            backOut(session);
        } else if (event.character == SWT.CR && session.selection().size() == 1) {
            typing.open(session.selection().get(0));
        } else if (event.character == SWT.CR) {
            typing.insert(viewer.pointerOrCentre());
        } else if (event.character > ' '
                && event.character != SWT.DEL
                && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
            type(event.character);
        } else {
            return false;
        }
        event.doit = false;
        return true;
    }

    /** An input method sends a whole word to the canvas at once, and a rare letter in two halves. */
    private void type(char character) {
        unsent.append(character);
        if (Character.isHighSurrogate(character)) {
            return;
        }
        List<String> selection = viewer.session().selection();
        if (!typing.isOpen() && selection.size() == 1) {
            typing.edit(selection.get(0));
        } else if (!typing.isOpen()) {
            typing.insert(viewer.pointerOrCentre());
        }
        typing.type(unsent.toString());
        unsent.setLength(0);
    }

    private Optional<Spot> lastSelected() {
        return viewer.session().selection().stream()
                .reduce((earlier, later) -> later)
                .map(id -> Navigation.spotOf(viewer.session().sheet(), id));
    }

    private void select(Stream<Spot> candidates, boolean adding) {
        candidates.map(Spot::id).findFirst().ifPresent(id -> {
            List<String> ids = new ArrayList<>(adding ? viewer.session().selection() : List.of());
            ids.remove(id);
            ids.add(id);
            viewer.session().setSelection(ids);
            viewer.reveal(List.of(id));
        });
    }

    private void nudge(EditorSession session, int dx, int dy, int step) {
        List<String> selection = session.selection();
        if (!session.sheet().elements(selection).isEmpty()) {
            session.execute(Arranging.move(session.sheet(), selection, dx * step, dy * step));
            viewer.reveal(selection);
        } else if (selection.size() == 1) {
            session.execute(Reshaping.nudge(session.sheet(), selection.get(0), dx * PageGrid.STEP, dy * PageGrid.STEP));
        } else {
            viewer.camera().pan(dx * SCROLL_STEP, dy * SCROLL_STEP);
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
