package org.loopwright.editor.tools;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Placing;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.policies.Gesture;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/** A connection that is being drawn. From an input port it is drawn backwards. */
final class LooseConnection {
    /** A connection must get this far from its start to count, so that a slip of the hand adds nothing. */
    private static final int LEAST_LENGTH = 25;

    private final DiagramViewer viewer;
    private final Typing typing;
    private final Spot start;
    private final boolean forwards;
    private boolean hasLeft;

    LooseConnection(DiagramViewer viewer, Typing typing, Spot start) {
        this.viewer = viewer;
        this.typing = typing;
        this.start = start;
        forwards = !(start instanceof Spot.Pin pin) || pin.output();
    }

    /** Shows the connection as it would be if it ended here. */
    void moveTo(Point pointer) {
        hasLeft |= PageGrid.distance(pointer, start.at()) > LEAST_LENGTH;

        Drawing loose = Cues.looseWire(viewer.session().sheet(), start, Placing.looseEnd(start, pointer));
        gestureTo(landing(pointer))
                .ifPresentOrElse(
                        gesture -> viewer.tryOut(start.id(), gesture, Drawing.EMPTY, loose),
                        () -> viewer.preview(Optional.empty(), loose));
    }

    /** Ends the connection. On the empty page it gets a new element, and a new branch asks for its gain. */
    void endAt(Point pointer, Consumer<Command> executor) {
        Spot landing = landing(pointer);
        boolean graph = viewer.session().sheet().isGraph();
        Optional<EditCommand> command = gestureTo(landing).flatMap(gesture -> viewer.command(start.id(), gesture));
        if (landing instanceof Spot.Blank && PageGrid.distance(pointer, start.at()) > LEAST_LENGTH) {
            Point end = Placing.looseEnd(start, pointer);
            if (graph) {
                command = viewer.command(start.id(), new Gesture.Extend(start, true, Preset.NODE, end));
            } else {
                typing.extend(start, forwards, end);
            }
        }
        command.ifPresent(executor);
        if (graph && command.isPresent()) {
            typing.edit(viewer.session().selection().get(0));
        }
    }

    private Spot landing(Point pointer) {
        return new Picker(viewer.session().sheet()).drop(pointer, "");
    }

    private Optional<Gesture> gestureTo(Spot end) {
        if (end instanceof Spot.Blank || !hasLeft && end.id().equals(start.id())) {
            return Optional.empty();
        }
        return Optional.of(forwards ? new Gesture.Connect(start, end) : new Gesture.Connect(end, start));
    }
}
