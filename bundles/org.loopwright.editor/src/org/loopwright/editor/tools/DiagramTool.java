package org.loopwright.editor.tools;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;

/** The tool that does nearly everything: what a drag means depends on the {@link Spot} at which it starts. */
public final class DiagramTool extends SelectionTool {
    private final DiagramViewer viewer;
    private final Typing typing;
    private final Consumer<String> advisor;
    private boolean spaceDown;

    /** @param advisor shows a line on what can be done at the pointer */
    public DiagramTool(DiagramViewer viewer, Typing typing, Consumer<String> advisor) {
        this.advisor = advisor;
        this.viewer = viewer;
        this.typing = typing;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (stateTransition(STATE_INITIAL, STATE_DRAG)) {
            setDragTracker(
                    button == 2 || button == 1 && spaceDown ? new PanTracker(viewer.camera()) : trackerAt(spot()));
        }
        return true;
    }

    /** GTK reports the buttons as they are now, so on a busy machine a drag's last moves come with none down. */
    @Override
    public void mouseMove(MouseEvent event, EditPartViewer source) {
        if (getDragTracker() != null && getCurrentInput().isMouseButtonDown(1)) {
            return;
        }
        super.mouseMove(event, source);
    }

    /** A hover that overtakes a drag's first move would carry it past GEF's threshold without starting it. */
    @Override
    public void mouseHover(MouseEvent event, EditPartViewer source) {
        if (getDragTracker() == null) {
            super.mouseHover(event, source);
        }
    }

    /** A quick drag ends where the button is let go, even if no move to that place was reported. */
    @Override
    public void mouseUp(MouseEvent event, EditPartViewer source) {
        if (getDragTracker() != null && event.button == 1) {
            getDragTracker().mouseDrag(event, source);
        }
        super.mouseUp(event, source);
    }

    private Spot spot() {
        return viewer.spotAt(getLocation().x, getLocation().y);
    }

    private DragTracker trackerAt(Spot spot) {
        if (spot instanceof Spot.Blank) {
            return new MarqueeTracker(viewer, typing, spot);
        }
        if (spot instanceof Spot.Body) {
            return new MoveTracker(viewer, typing, spot);
        }
        if (spot instanceof Spot.Pin || spot instanceof Spot.Line && !reshapes(spot)) {
            return new ConnectTracker(viewer, typing, spot);
        }
        return new LinkTracker(viewer, typing, spot);
    }

    /** Dragging a wire makes it branch, unless it has been selected first. A branch always bends. */
    private boolean reshapes(Spot line) {
        return viewer.session().sheet().isGraph()
                || viewer.session().selection().equals(List.of(line.id()));
    }

    @Override
    protected boolean handleMove() {
        if (isInState(STATE_INITIAL) && !typing.isOpen()) {
            Spot spot = spot();
            DrawnPage sheet = viewer.session().sheet();
            viewer.preview(Optional.empty(), Cues.hover(sheet, spot, reshapes(spot)));
            setCursor(viewer.getControl().getDisplay().getSystemCursor(cursorAt(sheet, spot)));
            advisor.accept(HoverTips.advice(sheet, spot, reshapes(spot)));
            String tip = HoverTips.at(sheet, spot);
            if (!tip.equals(Objects.toString(viewer.getControl().getToolTipText(), ""))) {
                viewer.getControl().setToolTipText(tip.isEmpty() ? null : tip);
            }
        }
        return true;
    }

    private int cursorAt(DrawnPage sheet, Spot spot) {
        if (spaceDown || spot instanceof Spot.Sign) {
            return SWT.CURSOR_HAND;
        }
        if (spot instanceof Spot.Line line && reshapes(spot)) {
            List<Point> points = sheet.line(spot.id());
            boolean level = points.get(line.segment()).y()
                    == points.get(line.segment() + 1).y();
            return sheet.isGraph() || level ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE;
        }
        boolean wires = spot instanceof Spot.Pin || spot instanceof Spot.Line || spot instanceof Spot.End;
        return wires ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW;
    }

    /** A drag goes on outside the canvas, where it scrolls the page. */
    @Override
    protected boolean handleViewerExited() {
        if (getDragTracker() == null && !typing.isOpen()) {
            viewer.endPreview();
            advisor.accept("");
        }
        return true;
    }

    @Override
    protected boolean handleFocusLost() {
        spaceDown = false;
        return super.handleFocusLost();
    }

    @Override
    protected void handleKeyTraversed(TraverseEvent event) {
        CanvasKeys.keepTab(event);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == ' ') {
            spaceDown = true;
            return handleMove();
        }
        if (event.character == SWT.ESC && getDragTracker() != null) {
            setDragTracker(null);
            setState(STATE_INITIAL);
            return true;
        }
        return isInState(STATE_INITIAL) && viewer.getKeyHandler().keyPressed(event);
    }

    @Override
    protected boolean handleKeyUp(KeyEvent event) {
        spaceDown &= event.character != ' ';
        return true;
    }
}
