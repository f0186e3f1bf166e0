package org.loopwright.editor.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.loopwright.editor.edits.Signals;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.tools.SignalTool;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;

/** Chooses, on the drawing, the signals between which the views analyse and where they break the loop. */
final class SignalActions {

    private SignalActions() {}

    static List<EditorAction> all() {
        return List.of(
                EditorAction.of(
                        "useAsInput",
                        e -> signal(e)
                                .flatMap(item -> Signals.inputAt(e.sheet().diagram(), item))
                                .isPresent(),
                        e -> useAsInput(e, signal(e).orElseThrow())),
                EditorAction.of(
                        "useAsOutput",
                        e -> signal(e).isPresent(),
                        e -> useAsOutput(e, signal(e).orElseThrow())),
                EditorAction.of(
                        "pickSignals",
                        e -> e.hasElements() && e.session().page().isEmpty(),
                        SignalActions::pickInput),
                EditorAction.of(
                        "breakLoop",
                        e -> e.single(Connection.class).isPresent() && !isBroken(e),
                        e -> breakAt(e, e.selection().get(0))),
                EditorAction.of(
                        "defaultBreak", e -> !e.sheet().document().loopBreak().isEmpty(), e -> breakAt(e, "")));
    }

    private static boolean isBroken(Editing editing) {
        return editing.selection().contains(editing.sheet().document().loopBreak());
    }

    private static void breakAt(Editing editing, String id) {
        editing.session()
                .apply(
                        id.isEmpty() ? "Reset Loop Break" : "Break Loop",
                        editing.sheet().document().withLoopBreak(id));
    }

    private static Optional<Item> signal(Editing editing) {
        return editing.single(Item.class)
                .filter(item -> editing.session().page().isEmpty()
                        && Signals.isSignal(editing.sheet().diagram(), item));
    }

    private static boolean useAsInput(Editing editing, Item item) {
        Optional<String> input = Signals.inputAt(editing.sheet().diagram(), item);
        input.ifPresent(
                name -> editing.session().chooseSignals(name, editing.session().to()));
        return input.isPresent();
    }

    private static void useAsOutput(Editing editing, Item item) {
        EditorSession session = editing.session();
        if (Signals.nameAt(editing.sheet().diagram(), item).isEmpty()) {
            session.execute(Signals.name(editing.sheet(), item));
        }
        Diagram named = editing.sheet().diagram();
        named.find(item.id())
                .flatMap(now -> Signals.nameAt(named, now))
                .ifPresent(name -> session.chooseSignals(session.from(), name));
    }

    private static void pickInput(Editing editing) {
        pick(editing, "Click the input.", item -> {
            if (useAsInput(editing, item)) {
                pick(editing, "Now click the signal to take as the output.", output -> {
                    editing.viewer().getEditDomain().loadDefaultTool();
                    useAsOutput(editing, output);
                });
            } else {
                editing.notices().show("That signal is not an input. Click an input, or the wire that leaves it.");
            }
        });
    }

    private static void pick(Editing editing, String prompt, Consumer<Item> picked) {
        editing.viewer()
                .getEditDomain()
                .setActiveTool(new SignalTool(editing.viewer(), picked, editing.notices()::clear));
        editing.editor().getSite().getPage().activate(editing.editor());
        editing.notices().show(prompt + " Escape cancels.");
    }
}
