package org.loopwright.editor.policies;

import java.util.Optional;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Retyping;
import org.loopwright.editor.session.EditorSession;

/** Takes the text that was typed over an item. */
public final class TextPolicy extends GesturePolicy {
    public TextPolicy(EditorSession session) {
        super(session);
    }

    @Override
    Optional<Edit> edit(DrawnPage sheet, Gesture gesture) {
        return gesture instanceof Gesture.Retype retype
                ? Optional.of(Retyping.retype(sheet, retype.id(), retype.text()))
                : Optional.empty();
    }
}
