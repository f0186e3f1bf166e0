package org.loopwright.editor.session;

import java.util.List;
import java.util.Optional;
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
    private final Edit edit;
    private final int stepBefore;
    private final int stepAfter;
    private final boolean refused;

    /** The snapshot that the model does not hold at present. */
    private Document other;

    /**
     * @param whole the document that the edit gives; empty if it was made on a step of the reduction and cannot stand there
     * @param step the step to show afterwards
     */
    EditCommand(
            LiveDocument live,
            Edit edit,
            Optional<Document> whole,
            int step,
            String page,
            List<String> selectionBefore) {
        super(edit.label());
        this.live = live;
        this.edit = edit;
        this.page = page;
        this.selectionBefore = selectionBefore;
        stepBefore = live.step();
        stepAfter = step;
        refused = whole.isEmpty();
        other = whole.orElse(live.snapshot());
    }

    /** What the canvas will show when the command has run. */
    public Document outcome() {
        return edit.document();
    }

    boolean isRefused() {
        return refused;
    }

    String page() {
        return page;
    }

    List<String> selection(boolean undone) {
        return undone ? selectionBefore : edit.selection();
    }

    /** An edit that changes nothing makes no undo step. One that is refused must reach the stack, which says why. */
    @Override
    public boolean canExecute() {
        return refused || !other.equals(live.snapshot());
    }

    @Override
    public void execute() {
        swap(stepAfter);
    }

    @Override
    public void undo() {
        swap(stepBefore);
    }

    private void swap(int step) {
        Document wanted = other;
        other = live.snapshot();
        live.replace(wanted, step);
    }
}
