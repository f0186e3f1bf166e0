package org.loopwright.editor.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.KeptSteps;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;

/** Reduction by hand: takes the steps that the rules offer, hints at the next, and walks through those that were taken. */
public final class ReduceActions {
    private ReduceActions() {}

    static List<EditorAction> all() {
        Predicate<Editing> onStep = e -> e.session().step() > 0;
        Predicate<Editing> beforeLast =
                e -> e.session().step() < StepHistory.count(e.session().document());
        return List.of(
                EditorAction.of("hint", Editing::hasElements, ReduceActions::hint),
                EditorAction.of("nextStep", Editing::hasElements, e -> withNext(e, step -> take(e, step))),
                EditorAction.of("original", onStep, e -> e.session().showStep(0)),
                EditorAction.of(
                        "stepBack",
                        onStep,
                        e -> e.session().showStep(e.session().step() - 1)),
                EditorAction.of(
                        "stepForward",
                        beforeLast,
                        e -> e.session().showStep(e.session().step() + 1)),
                EditorAction.of(
                        "lastStep",
                        beforeLast,
                        e -> e.session().showStep(e.session().history().size())),
                EditorAction.of("discardSteps", beforeLast, e -> KeptSteps.discardLater(e.session(), e.shell())),
                EditorAction.of(
                        "retakeSteps",
                        e -> e.session().document().reduction().isPresent()
                                && e.session().history().isOutdated(),
                        e -> KeptSteps.retake(e.session(), e.shell())),
                EditorAction.of("openStep", onStep, e -> openCopy(e, e.sheet().document())));
    }

    /** Says why an edit of a step was not made, and offers the ways to make it. */
    public static void explainRefusal(Editing editing, Document wanted) {
        Map<String, Runnable> ways = new LinkedHashMap<>();
        ways.put("Edit the original", () -> editing.session().showStep(0));
        ways.put("Make the change in a copy", () -> openCopy(editing, wanted));
        editing.notices()
                .show(
                        "Only rules change the blocks and wires of a step, so that it stays equal to the original.",
                        ways);
    }

    private static void openCopy(Editing editing, Document stage) {
        editing.openDerived(stage, "step" + editing.session().step());
    }

    private static void withNext(Editing editing, Consumer<Step> use) {
        Document document = editing.sheet().document();
        String page = editing.sheet().page();
        SlowCommand.run(
                editing,
                "The search for a step",
                () -> Rules.hint(document, page),
                step -> step.ifPresentOrElse(
                        use, () -> editing.notices().show("No rule makes this diagram any simpler.")));
    }

    private static void hint(Editing editing) {
        withNext(editing, step -> hint(editing, step));
    }

    private static void hint(Editing editing, Step step) {
        editing.session().setSelection(List.of());
        editing.session().highlight(step.touchedBefore());
        editing.viewer().reveal(step.touchedBefore());
        editing.notices().show(step.description(), Map.of("Apply", () -> take(editing, step)));
    }

    /** Adds a step to those that the document keeps, and shows it. The rest of the drawing stays where it is as far as there is room. */
    static void take(Editing editing, Step step) {
        explaining(editing, () -> {
            EditorSession session = editing.session();
            if (KeptSteps.append(
                    session, editing.shell(), session.step(), List.of(step.arranged(StepSpacing::keepingPlaces)))) {
                editing.viewer().reveal(step.touchedAfter());
                editing.notices().show(step.description(), Map.of("Next hint", () -> hint(editing)));
            }
        });
    }

    /** Links and the rules' menu items do not pass through a handler, which would do this. */
    private static void explaining(Editing editing, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            editing.notices().show(e.getMessage());
        }
    }
}
