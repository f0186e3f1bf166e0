package org.loopwright.editor.actions;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.menus.UIElement;
import org.loopwright.editor.edits.Deleting;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Fragments;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** The Edit menu, and Save. */
final class EditActions {
    private static final int DUPLICATE_GAP = 4 * PageGrid.STEP;

    private EditActions() {}

    static List<EditorAction> all() {
        Predicate<Editing> hasElement =
                editing -> !editing.selected(Element.class).isEmpty();
        return List.of(
                // The workbench saves only what has been edited, but a new or imported diagram has no file yet either.
                EditorAction.of(
                        IWorkbenchCommandConstants.FILE_SAVE,
                        e -> e.session().isDirty()
                                || e.session().file().isEmpty()
                                || e.typing().isOpen(),
                        e -> e.editor().doSave(new NullProgressMonitor())),
                EditorAction.of(
                                IWorkbenchCommandConstants.EDIT_UNDO,
                                e -> e.session().stack().canUndo()
                                        || !e.session().drafts().isEmpty(),
                                e -> e.session().stack().undo())
                        .presented((e, item) ->
                                label(item, "&Undo", e.session().stack().getUndoCommand())),
                EditorAction.of(
                                IWorkbenchCommandConstants.EDIT_REDO,
                                e -> e.session().stack().canRedo(),
                                e -> e.session().stack().redo())
                        .presented((e, item) ->
                                label(item, "&Redo", e.session().stack().getRedoCommand())),
                EditorAction.of(IWorkbenchCommandConstants.EDIT_CUT, hasElement, EditActions::cut)
                        .onCanvasOnly(),
                EditorAction.of(IWorkbenchCommandConstants.EDIT_COPY, hasElement, DiagramClipboard::copy)
                        .onCanvasOnly(),
                EditorAction.of(IWorkbenchCommandConstants.EDIT_PASTE, e -> true, DiagramClipboard::paste)
                        .onCanvasOnly(),
                EditorAction.edit(
                                IWorkbenchCommandConstants.EDIT_DELETE,
                                e -> !e.selection().isEmpty(),
                                Deleting::delete)
                        .onCanvasOnly(),
                EditorAction.of(
                                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                                Editing::hasElements,
                                EditActions::selectAll)
                        .onCanvasOnly(),
                EditorAction.edit("duplicate", hasElement, EditActions::duplicate),
                EditorAction.of("takeOffer", e -> true, e -> new EditorFixes(e).takeOffer()),
                EditorAction.of("copyPicture", hasElement, DiagramClipboard::copyPicture),
                EditorAction.of(
                        "editText",
                        e -> e.single(Item.class).isPresent(),
                        e -> e.typing().edit(e.selection().get(0))));
    }

    private static void label(UIElement item, String verb, org.eclipse.gef.commands.Command command) {
        item.setText(command == null ? verb : verb + " " + command.getLabel().replace("&", "&&"));
    }

    private static void cut(Editing editing) {
        DiagramClipboard.copy(editing);
        editing.session()
                .execute(new Edit(
                        "Cut",
                        Deleting.delete(editing.sheet(), editing.selection()).document(),
                        List.of()));
    }

    private static void selectAll(Editing editing) {
        Diagram diagram = editing.sheet().diagram();
        editing.session()
                .setSelection(Stream.concat(
                                diagram.elements().stream().map(Item::id),
                                diagram.connections().stream().map(Item::id))
                        .toList());
    }

    /** The copy goes below the original, clear of it. */
    private static Edit duplicate(DrawnPage sheet, List<String> ids) {
        Box box = Box.enclosing(sheet.elements(ids).stream().map(element -> sheet.extent(element.id())));
        return Fragments.paste(
                sheet, Fragments.copy(sheet, ids), 0, Positions.snap(box.height()) + DUPLICATE_GAP, "Duplicate");
    }
}
