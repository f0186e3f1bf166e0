package org.loopwright.editor.actions;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/** The pieces of one editor that actions work on. */
public record Editing(IEditorPart editor, DiagramViewer viewer, Typing typing, Notices notices) {
    EditorSession session() {
        return viewer.session();
    }

    DrawnPage sheet() {
        return session().sheet();
    }

    List<String> selection() {
        return session().selection();
    }

    <T extends Item> List<T> selected(Class<T> type) {
        return sheet().items(selection(), type);
    }

    /** The selected item, if there is just one and it has this type. */
    <T extends Item> Optional<T> single(Class<T> type) {
        return selection().size() == 1 ? selected(type).stream().findFirst() : Optional.empty();
    }

    boolean hasElements() {
        return !sheet().diagram().elements().isEmpty();
    }

    Shell shell() {
        return editor.getSite().getShell();
    }

    /** Opens a document that was made from this one in an editor of its own. */
    Editing openDerived(Document document, String suffix) {
        String name = editor.getEditorInput().getName().replaceFirst("\\.\\w{1,5}$", "") + "-" + suffix;
        try {
            return editor.getSite()
                    .getPage()
                    .openEditor(DiagramInput.derived(document, name), DiagramInput.EDITOR_ID)
                    .getAdapter(Editing.class);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
