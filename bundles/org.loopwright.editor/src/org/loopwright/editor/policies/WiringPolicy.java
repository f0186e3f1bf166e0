package org.loopwright.editor.policies;

import java.util.Optional;
import org.loopwright.editor.edits.Connecting;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Placing;
import org.loopwright.editor.session.EditorSession;

/** Starts connections. Wires have it as well as elements, since a wire can branch anywhere. */
public final class WiringPolicy extends GesturePolicy {
    public WiringPolicy(EditorSession session) {
        super(session);
    }

    @Override
    Optional<Edit> edit(DrawnPage sheet, Gesture gesture) {
        if (gesture instanceof Gesture.Connect connect) {
            return Connecting.connect(sheet, connect.from(), connect.to());
        }
        if (gesture instanceof Gesture.Extend extend) {
            return Placing.extend(sheet, extend.start(), extend.forwards(), extend.template(), extend.end());
        }
        return Optional.empty();
    }
}
