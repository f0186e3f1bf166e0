package org.loopwright.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the user has typed for one document and not yet confirmed. It counts as unsaved work, and is committed before
 * the document is saved, exported or edited by a command. A field takes part by calling {@link #update} whenever its
 * text changes.
 */
public final class Drafts {
    private final Set<Runnable> pending = new LinkedHashSet<>();
    private final Runnable observer;

    /** @param observer runs when the first draft comes and when the last one goes */
    public Drafts(Runnable observer) {
        this.observer = observer;
    }

    /**
     * Says whether a field holds something that the document does not.
     *
     * @param commit puts the field's text into the document, even if it has a fault; the same object in every call
     */
    public void update(Runnable commit, boolean differs) {
        boolean wasEmpty = isEmpty();
        if (differs) {
            pending.add(commit);
        } else {
            pending.remove(commit);
        }
        if (isEmpty() != wasEmpty) {
            observer.run();
        }
    }

    public boolean isEmpty() {
        return pending.isEmpty();
    }

    public void commitAll() {
        for (Runnable commit : List.copyOf(pending)) {
            // One commit can end another draft, by closing its field.
            if (pending.contains(commit)) {
                commit.run();
                update(commit, false);
            }
        }
    }
}
