package org.loopwright.editor.policies;

import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.session.EditorSession;

/** A policy that answers some gestures with an edit of the page. */
abstract class GesturePolicy extends AbstractEditPolicy {
    private final EditorSession session;

    GesturePolicy(EditorSession session) {
        this.session = session;
    }

    /** The edit for a gesture; nothing if the gesture is not this policy's or cannot be done. */
    abstract Optional<Edit> edit(DrawnPage sheet, Gesture gesture);

    @Override
    public final @Nullable Command getCommand(Request request) {
        Optional<Edit> edit =
                request instanceof GestureRequest asked ? edit(asked.sheet(), asked.gesture()) : Optional.empty();
        return edit.isPresent() ? session.command(edit.get()) : null;
    }
}
