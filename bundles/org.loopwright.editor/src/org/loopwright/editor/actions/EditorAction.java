package org.loopwright.editor.actions;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.ui.menus.UIElement;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;

/**
 * What one command does in the active editor.
 *
 * @param id the command's id
 * @param needsCanvas whether it yields to a view's or a text field's own handler, as Copy must
 * @param presentation brings the command's menu and tool items up to date
 */
record EditorAction(
        String id,
        Predicate<Editing> enabled,
        Consumer<Editing> run,
        boolean needsCanvas,
        BiConsumer<Editing, UIElement> presentation) {
    private static final String PREFIX = "org.loopwright.editor.";

    /** @param name the id, which needs no prefix if the command is this bundle's own */
    static EditorAction of(String name, Predicate<Editing> enabled, Consumer<Editing> run) {
        return new EditorAction(commandId(name), enabled, run, false, (editing, element) -> {});
    }

    /** An action that edits the selection in one undo step. */
    static EditorAction edit(String name, Predicate<Editing> enabled, BiFunction<DrawnPage, List<String>, Edit> edit) {
        return of(
                name, enabled, editing -> editing.session().execute(edit.apply(editing.sheet(), editing.selection())));
    }

    static EditorAction toggle(String name, Predicate<Editing> isOn, BiConsumer<Editing, Boolean> turn) {
        return of(name, editing -> true, editing -> turn.accept(editing, !isOn.test(editing)))
                .tickedIf(isOn);
    }

    static String commandId(String name) {
        return name.startsWith("org.") ? name : PREFIX + name;
    }

    EditorAction onCanvasOnly() {
        return new EditorAction(id, enabled.and(editing -> !editing.typing().isOpen()), run, true, presentation);
    }

    EditorAction presented(BiConsumer<Editing, UIElement> newPresentation) {
        return new EditorAction(id, enabled, run, needsCanvas, newPresentation);
    }

    EditorAction tickedIf(Predicate<Editing> isOn) {
        return presented((editing, element) -> element.setChecked(isOn.test(editing)));
    }
}
