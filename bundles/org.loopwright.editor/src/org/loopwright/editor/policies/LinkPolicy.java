package org.loopwright.editor.policies;

import java.util.Optional;
import org.loopwright.editor.edits.Connecting;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Reshaping;
import org.loopwright.editor.session.EditorSession;

/** Changes the ends, the course and the sign of a wire or branch. */
public final class LinkPolicy extends GesturePolicy {
    public LinkPolicy(EditorSession session) {
        super(session);
    }

    @Override
    Optional<Edit> edit(DrawnPage sheet, Gesture gesture) {
        if (gesture instanceof Gesture.Reconnect reconnect) {
            return Connecting.reconnect(sheet, reconnect.end(), reconnect.to());
        }
        if (gesture instanceof Gesture.Reshape reshape) {
            return Optional.of(Reshaping.drag(sheet, reshape.held(), reshape.pointer()));
        }
        if (gesture instanceof Gesture.FlipSign flip) {
            return Optional.of(Connecting.flipSign(sheet, flip.id()));
        }
        return Optional.empty();
    }
}
