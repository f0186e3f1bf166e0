package org.loopwright.editor.tools;

import java.util.Optional;
import org.loopwright.editor.edits.Grid;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Placing;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/** Draws a new connection from a port, or from the middle of a wire. From an input port it is drawn backwards. */
final class ConnectTracker extends SpotTracker {
    /** A connection must get this far from its start to count, so that a slip of the hand adds nothing. */
    private static final int LEAST_LENGTH = 25;

    private final boolean forwards;
    private boolean hasLeft;

    ConnectTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer, typing, start);
        forwards = !(start instanceof Spot.Pin pin) || pin.output();
    }

    @Override
    void dragTo(Point pointer) {
        hasLeft |= Grid.distance(pointer, start.at()) > LEAST_LENGTH;
        Spot end = new Picker(sheet()).drop(pointer, "");
        Optional<EditCommand> command = Optional.empty();
        if (hasLeft || !end.id().equals(start.id())) {
            command = viewer.command(
                    start.id(), forwards ? new Gesture.Connect(start, end) : new Gesture.Connect(end, start));
        }
        offer(
                command,
                command.isPresent() ? Drawing.EMPTY : Cues.looseWire(sheet(), start, Placing.looseEnd(start, pointer)));
    }

    @Override
    void dropAt(Point pointer) {
        Point end = Placing.looseEnd(start, pointer);
        boolean loose = new Picker(sheet()).drop(pointer, "") instanceof Spot.Blank;
        Document before = sheet().document();
        if (!loose) {
            executeCurrentCommand();
        } else if (Grid.distance(pointer, start.at()) <= LEAST_LENGTH) {
            return;
        } else if (sheet().isGraph()) {
            viewer.command(start.id(), new Gesture.Extend(start, true, Preset.NODE, end))
                    .ifPresent(this::executeCommand);
        } else {
            typing.extend(start, forwards, end);
        }
        if (sheet().isGraph() && !sheet().document().equals(before)) {
            typing.edit(viewer.session().selection().get(0));
        }
    }
}
