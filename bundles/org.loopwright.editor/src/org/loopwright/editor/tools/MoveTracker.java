package org.loopwright.editor.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.loopwright.editor.edits.Arranging;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Snap;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.edits.TakeOffDrop;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/** Drags the selected elements. Shift keeps the move level or upright, Ctrl copies, and Alt ignores grid and guides. */
final class MoveTracker extends SpotTracker {

    private Optional<TakeOffDrop> tap = Optional.empty();

    MoveTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer, typing, start);
    }

    @Override
    protected void performConditionalSelection() {
        if (getSourceEditPart().getSelected() == EditPart.SELECTED_NONE) {
            performSelection();
        }
    }

    @Override
    void dragTo(Point pointer) {
        int dx = pointer.x() - start.at().x();
        int dy = pointer.y() - start.at().y();
        boolean keepsRow = getCurrentInput().isShiftKeyDown() && Math.abs(dx) >= Math.abs(dy);
        boolean keepsColumn = getCurrentInput().isShiftKeyDown() && !keepsRow;
        boolean copy = getCurrentInput().isModKeyDown(SWT.MOD1);
        List<String> ids = viewer.session().selection();
        Point centre = PageGrid.centre(sheet().diagram().element(start.id()));
        Point wanted = centre.translate(keepsColumn ? 0 : dx, keepsRow ? 0 : dy);
        Snap snap = getCurrentInput().isAltKeyDown()
                ? new Snap(wanted, List.of())
                : Snap.of(sheet(), wanted, copy ? List.of() : ids, CanvasOptions.showsGrid());
        Gesture.Move move = new Gesture.Move(
                ids, snap.centre().x() - centre.x(), snap.centre().y() - centre.y(), copy);
        offer("", move, Cues.guides(snap), Drawing.EMPTY);
        tap = copy ? Optional.empty() : Arranging.takeOffDrop(sheet(), ids, move.dx(), move.dy());
    }

    @Override
    void dropAt(Point pointer) {
        super.dropAt(pointer);
        tap.ifPresent(viewer::dropped);
    }
}
