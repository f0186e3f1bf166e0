package org.loopwright.model.file;

import java.util.List;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Problem;

/** A document as read, and what had to be left out of it. */
public record Loaded(Document document, List<Problem> problems) {

    public Loaded {
        problems = List.copyOf(problems);
    }
}
