package org.loopwright.views.strip;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.views.sheet.Prose;

/**
 * What one field of the strip says, and where a click on it leads. It holds no SWT resource, so a job can make it.
 *
 * @param formula shown in place of the words if there is room for it
 * @param tip the full story, for the tool tip
 */
record StripItem(List<Prose> words, Optional<Formula> formula, String tip, Runnable action) {
    static final StripItem NONE = of("", () -> {});

    /** A typeset formula, and the same as plain text. */
    record Formula(Lettering lettering, String plain) {}

    static StripItem of(String tip, Runnable action, Prose... words) {
        return new StripItem(List.of(words), Optional.empty(), tip, action);
    }

    /** The name of a wire or a branch without the words that go without saying. */
    static String shortPlace(String place) {
        return place.replaceFirst("^the (wire|branch) (from )?", "")
                .replace("block ", "")
                .replaceFirst(" to (the |an? )?", " → ");
    }

    String plain() {
        return formula.map(Formula::plain)
                .orElse(words.stream().map(Prose::plain).collect(Collectors.joining(" ")));
    }
}
