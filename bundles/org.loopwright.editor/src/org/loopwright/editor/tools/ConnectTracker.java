package org.loopwright.editor.tools;

import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Point;

/** Draws a new connection from a port, or from the middle of a wire. */
final class ConnectTracker extends SpotTracker {
    private final LooseConnection connection;

    ConnectTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer, typing, start);
        connection = new LooseConnection(viewer, typing, start);
    }

    @Override
    void dragTo(Point pointer) {
        connection.moveTo(pointer);
    }

    @Override
    void dropAt(Point pointer) {
        connection.endAt(pointer, this::executeCommand);
    }
}
