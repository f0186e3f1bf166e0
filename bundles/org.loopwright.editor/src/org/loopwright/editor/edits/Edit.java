package org.loopwright.editor.edits;

import java.util.List;
import org.loopwright.model.snapshot.Document;

/**
 * The outcome of a gesture.
 *
 * @param label names the undo step
 * @param selection the ids to select afterwards
 */
public record Edit(String label, Document document, List<String> selection) {
    public Edit {
        selection = List.copyOf(selection);
    }
}
