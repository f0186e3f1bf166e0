package org.loopwright.editor.tools;

import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.scene.Positions;

/** Works on a connection that exists: drags its end or its course, or flips its sign with a click. */
final class LinkTracker extends SpotTracker {
    LinkTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer, typing, start);
    }

    @Override
    void dragTo(Point pointer) {
        if (start instanceof Spot.End end) {
            Spot landing = new Picker(sheet()).drop(pointer, end.id());
            offer(end.id(), new Gesture.Reconnect(end, landing), Drawing.EMPTY, Cues.looseWire(sheet(), end, pointer));
        } else if (start instanceof Spot.Line line) {
            offer(line.id(), new Gesture.Reshape(line, pointer), Drawing.EMPTY, Drawing.EMPTY);
        } else if (sheet().isGraph()) {
            // A branch follows its gain, which is the larger target.
            Point middle = Positions.stored(sheet().scene().link(start.id()).middle());
            Point moved = middle.translate(
                    pointer.x() - start.at().x(), pointer.y() - start.at().y());
            offer(
                    start.id(),
                    new Gesture.Reshape(new Spot.Line(start.id(), 0, middle), moved),
                    Drawing.EMPTY,
                    Drawing.EMPTY);
        }
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (start instanceof Spot.Sign && stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            viewer.command(start.id(), new Gesture.FlipSign(start.id())).ifPresent(this::executeCommand);
            return true;
        }
        return super.handleButtonUp(button);
    }

    /** Two quick clicks on a sign flip it twice. */
    @Override
    protected void performOpen() {
        if (!(start instanceof Spot.Sign)) {
            super.performOpen();
        }
    }
}
