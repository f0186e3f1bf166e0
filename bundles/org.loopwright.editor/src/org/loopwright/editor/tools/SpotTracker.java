package org.loopwright.editor.tools;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.widgets.Scrollable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.drawing.Drawing;

/** Follows the mouse from a press on a spot: a click selects, a double click opens, and a drag is the subclass's. */
abstract class SpotTracker extends SelectEditPartTracker {
    private static final int SCROLL_MILLIS = 30;
    private static final int SCROLL_EDGE = 8;
    private static final int SCROLL_STEP = 14;

    protected final DiagramViewer viewer;
    protected final Typing typing;
    protected final Spot start;
    private final Runnable scroller = this::scroll;
    private Supplier<Optional<EditCommand>> offered = Optional::empty;

    SpotTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer.part(start.id()));
        this.viewer = viewer;
        this.typing = typing;
        this.start = start;
    }

    /** Shows the drag as it would end at this point of the page. */
    abstract void dragTo(Point pointer);

    /** Ends the drag; by default, with the gesture that was last shown. */
    void dropAt(Point pointer) {
        offered.get().ifPresent(this::executeCommand);
    }

    final DrawnPage sheet() {
        return viewer.session().sheet();
    }

    /** Shows the outcome of a gesture on an item, and keeps the gesture for the drop. */
    final void offer(String id, Gesture gesture, Drawing cue, Drawing otherwise) {
        offered = () -> viewer.command(id, gesture);
        viewer.tryOut(id, gesture, cue, otherwise);
    }

    private Point pointer() {
        return viewer.camera().toPage(getLocation().x, getLocation().y);
    }

    @Override
    protected final boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Cancellation.takePrecedence();
            dragTo(pointer());
            viewer.getControl().getDisplay().timerExec(SCROLL_MILLIS, scroller);
        }
        return true;
    }

    /** Pans while the pointer rests at or beyond an edge. */
    private void scroll() {
        if (!isActive() || viewer.getControl() == null) {
            return;
        }
        var area = ((Scrollable) viewer.getControl()).getClientArea();
        int dx = beyond(getLocation().x, area.width);
        int dy = beyond(getLocation().y, area.height);
        if (dx != 0 || dy != 0) {
            viewer.camera().pan(dx, dy);
            handleDragInProgress();
        }
    }

    private static int beyond(int coordinate, int size) {
        return coordinate < SCROLL_EDGE ? -SCROLL_STEP : coordinate > size - SCROLL_EDGE ? SCROLL_STEP : 0;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            dropAt(pointer());
            return true;
        }
        return super.handleButtonUp(button);
    }

    /** Only the right button selects on the press, for the context menu; a drag may leave the selection alone. */
    @Override
    protected void performConditionalSelection() {
        if (getCurrentInput().isMouseButtonDown(3)) {
            super.performConditionalSelection();
        }
    }

    @Override
    protected void performOpen() {
        if (sheet().diagram()
                .find(start.id())
                .filter(Subsystem.class::isInstance)
                .isPresent()) {
            setState(STATE_TERMINAL);
            viewer.session().showPage(start.id());
        } else {
            typing.edit(start.id());
        }
    }

    /** A second, slow click does not start typing: it is too easily meant as the start of a drag. */
    @Override
    protected final void performDirectEdit() {
        // See above.
    }

    @Override
    public void deactivate() {
        if (viewer.getControl() != null && !typing.isOpen()) {
            viewer.endPreview();
        }
        super.deactivate();
    }
}
