package org.loopwright.editor.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.editor.edits.Edit;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Room;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;

/** Reduction by hand: takes the steps that the rules offer, and hints at the next. */
final class ReduceActions {
    private ReduceActions() {}

    static List<EditorAction> all() {
        return List.of(
                EditorAction.of(
                        "hint", Editing::hasElements, editing -> next(editing).ifPresent(step -> hint(editing, step))),
                EditorAction.of(
                        "nextStep",
                        Editing::hasElements,
                        editing -> next(editing).ifPresent(step -> take(editing, step))));
    }

    private static Optional<Step> next(Editing editing) {
        Optional<Step> step =
                Rules.hint(editing.sheet().document(), editing.sheet().page());
        if (step.isEmpty()) {
            editing.notices().show("No rule makes this diagram any simpler.");
        }
        return step;
    }

    private static void hint(Editing editing, Step step) {
        editing.session().setSelection(List.of());
        editing.session().highlight(step.touchedBefore());
        editing.viewer().reveal(step.touchedBefore());
        editing.notices().show(step.description(), Map.of("Apply", () -> take(editing, step)));
    }

    /** Takes a step as one edit, which leaves the rest of the drawing where it is as far as there is room. */
    static void take(Editing editing, Step step) {
        String page = editing.sheet().page();
        Document after = step.after();
        Document placed =
                Tidy.complete(after.withDiagramOf(page, Room.make(after.diagramOf(page), step.touchedAfter())));
        editing.session().execute(new Edit(step.rule().title(), placed, List.of()));
        editing.session().highlight(step.touchedAfter());
        editing.viewer().reveal(step.touchedAfter());
        editing.notices()
                .show(
                        step.description(),
                        Map.of("Next hint", () -> next(editing).ifPresent(next -> hint(editing, next))));
    }
}
