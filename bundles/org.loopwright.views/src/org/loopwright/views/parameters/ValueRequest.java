package org.loopwright.views.parameters;

import java.util.List;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.Placeholder;
import org.loopwright.views.support.MainWindow;

/**
 * How a result that needs numbers leads to the one place where they are given.
 *
 * @param label a few words for a link
 * @param reason the sentences that say what is missing
 */
public record ValueRequest(String label, String reason, Runnable action) {
    /** No value is suggested for an imported block that we have no equal for, as a gain would not model it. */
    public static ValueRequest of(Document document, List<String> missing) {
        return Placeholder.in(document).stream()
                .filter(imported -> missing.stream().anyMatch(imported::isStoodForBy))
                .findFirst()
                .map(imported -> new ValueRequest(
                        "Model " + Descriptions.of(imported.block()),
                        imported.whyNoValue(),
                        () -> MainWindow.activeSession()
                                .ifPresent(session -> session.selectInOriginal(
                                        List.of(imported.block().id())))))
                .orElseGet(() -> new ValueRequest(
                        missing.size() == 1
                                ? "Give " + missing.get(0) + " a value"
                                : "Give " + missing.size() + " symbols values",
                        new MissingValueException(missing).getMessage(),
                        ParametersView::askForValues));
    }
}
