package org.loopwright.io;

import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Document;

/**
 * What was read from a model file.
 *
 * @param document its elements may have no positions
 * @param warnings what the user should know, each naming its place
 * @param summary for a foreign file, what was imported and what was not; otherwise empty
 * @param places by element id, where the file defines it, such as {@code motor.eqs:4}, for later messages
 */
public record OpenedModel(Document document, List<String> warnings, String summary, Map<String, String> places) {
    /** Copies the warnings. */
    public OpenedModel {
        warnings = List.copyOf(warnings);
    }

    /** For a file that has no lines to point at. */
    public OpenedModel(Document document, List<String> warnings, String summary) {
        this(document, warnings, summary, Map.of());
    }
}
