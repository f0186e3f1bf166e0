package org.loopwright.io.equations;

import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Document;

/**
 * What was read from signal equations.
 *
 * @param warnings what the user should know, each naming its place
 * @param places by item id, the line that defines it
 */
public record ParsedEquations(Document document, List<String> warnings, Map<String, String> places) {}
