package org.loopwright.analysis.result;

import java.util.function.Supplier;
import org.loopwright.model.snapshot.Document;

/**
 * Something that the user can do with a result in the window, shown as a button.
 *
 * @param label on the button and in the Undo menu, such as "Insert Lead Compensator"
 * @param document made only when the button is pressed; elements with no position are laid out then
 */
public record Offer(String label, Kind kind, Supplier<Document> document) implements Part {
    /** What becomes of the document. */
    public enum Kind {
        /** It replaces the studied document, as one undoable edit. */
        APPLY,
        /** It opens in a new editor. */
        OPEN
    }
}
