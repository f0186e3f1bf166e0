package org.loopwright.editor.policies;

import java.util.Optional;
import org.loopwright.editor.edits.Arranging;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Fragments;
import org.loopwright.editor.edits.Placing;
import org.loopwright.editor.session.EditorSession;

/** Places, moves and copies the elements of a page. */
public final class PageLayoutPolicy extends GesturePolicy {
    public PageLayoutPolicy(EditorSession session) {
        super(session);
    }

    @Override
    Optional<Edit> edit(DrawnPage sheet, Gesture gesture) {
        if (gesture instanceof Gesture.Place place) {
            return Optional.of(Placing.place(sheet, place.template(), place.at()));
        }
        if (gesture instanceof Gesture.Move move) {
            return Optional.of(
                    move.copy()
                            ? Fragments.dropCopy(sheet, move.ids(), move.dx(), move.dy())
                            : Arranging.drop(sheet, move.ids(), move.dx(), move.dy()));
        }
        return Optional.empty();
    }
}
