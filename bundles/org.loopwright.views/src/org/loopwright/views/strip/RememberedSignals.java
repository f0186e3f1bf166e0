package org.loopwright.views.strip;

import java.util.HashMap;
import java.util.Map;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.DiagramSession;
import org.loopwright.views.base.RememberedOptions;
import org.loopwright.views.support.MainWindow;

/** Keeps the pair of named signals that the user chose for a diagram, as a view's options are kept. */
final class RememberedSignals {
    private static final String KEY = "strip.signals";
    private static final String FROM = "from";
    private static final String TO = "to";

    private RememberedSignals() {}

    /** Gives a diagram that has no choice yet the one that it had when it was last open. */
    static void restore(DiagramSession session) {
        Map<String, String> kept = optionsOf(session).values();
        if (!kept.isEmpty() && session.points().equals(AnalysisPoints.NONE)) {
            session.chooseSignals(kept.getOrDefault(FROM, ""), kept.getOrDefault(TO, ""));
        }
    }

    static void store(DiagramSession session) {
        Map<String, String> chosen = new HashMap<>(Map.of(
                FROM,
                session.points().from().signal(),
                TO,
                session.points().to().signal()));
        chosen.values().removeIf(String::isEmpty);
        RememberedOptions options = optionsOf(session);
        if (!chosen.equals(options.values())) {
            options.values().clear();
            options.values().putAll(chosen);
            options.store();
        }
    }

    private static RememberedOptions optionsOf(DiagramSession session) {
        return RememberedOptions.of(KEY, session, MainWindow.activeName());
    }
}
