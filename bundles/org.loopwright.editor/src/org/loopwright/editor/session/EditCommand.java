package org.loopwright.editor.session;

import java.util.List;
import org.eclipse.gef.commands.Command;
import org.loopwright.editor.edits.Edit;
import org.loopwright.model.snapshot.Document;

/**
 * The one command of the editor: it merges a snapshot into the live model. Undo merges the earlier snapshot, so no edit
 * needs an inverse of its own, and undoing always gives back the identical file.
 */
public final class EditCommand extends Command {
    private final LiveDocument live;
    private final String page;
    private final List<String> selectionBefore;
    private final List<String> selectionAfter;
    /** The snapshot that the model does not hold at present. */
    private Document other;

    EditCommand(LiveDocument live, Edit edit, String page, List<String> selectionBefore) {
        super(edit.label());
        this.live = live;
        this.page = page;
        this.selectionBefore = selectionBefore;
        selectionAfter = edit.selection();
        other = edit.document();
    }

    /** Before the command has run, the document that it will give. */
    public Document outcome() {
        return other;
    }

    String page() {
        return page;
    }

    List<String> selection(boolean undone) {
        return undone ? selectionBefore : selectionAfter;
    }

    /** An edit that changes nothing makes no undo step. */
    @Override
    public boolean canExecute() {
        return !other.equals(live.snapshot());
    }

    @Override
    public void execute() {
        Document wanted = other;
        other = live.snapshot();
        live.replace(wanted);
    }

    @Override
    public void undo() {
        execute();
    }
}
