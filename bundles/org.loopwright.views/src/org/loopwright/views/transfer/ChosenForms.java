package org.loopwright.views.transfer;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.loopwright.analysis.forms.Form;
import org.loopwright.editor.DiagramSession;

/** The form that the user chose for each open diagram. With none, it is the shortest readable one. For the UI thread. */
public final class ChosenForms {

    private static final Map<DiagramSession, Form> CHOSEN = new WeakHashMap<>();

    private ChosenForms() {}

    public static Optional<Form> of(DiagramSession session) {
        return Optional.ofNullable(CHOSEN.get(session));
    }

    static void choose(DiagramSession session, Optional<Form> form) {
        form.ifPresentOrElse(chosen -> CHOSEN.put(session, chosen), () -> CHOSEN.remove(session));
    }
}
