package org.loopwright.views.base;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiagramSession.Change;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.FrequencySetting;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.PartEvents;

/** Follows the diagram of the active editor for as long as a widget exists, and tells when its results may differ. */
public final class ActiveDiagram {
    private final Consumer<Change> listener = this::changed;
    private final IWorkbenchPage page;
    private final Runnable onSwitch;
    private final Runnable onEdit;
    private Consumer<Change> onChange = change -> {};
    private Runnable onPartEvent = () -> {};
    private Optional<DiagramSession> session = Optional.empty();
    private Optional<Subject> seen = Optional.empty();

    /**
     * @param onSwitch runs when another diagram, or none, has become the active one
     * @param onEdit runs after that, and after each edit that changes more than the drawing
     */
    public ActiveDiagram(Widget owner, IWorkbenchPage page, Runnable onSwitch, Runnable onEdit) {
        this.page = page;
        this.onSwitch = onSwitch;
        this.onEdit = onEdit;
        // The page tells of a closing editor before it has chosen the next one.
        AfterEvent follow = new AfterEvent(owner, this::followEditor);
        IPartListener2 parts = new PartEvents(follow);
        page.addPartListener(parts);
        owner.addDisposeListener(event -> {
            page.removePartListener(parts);
            session.ifPresent(old -> old.removeListener(listener));
        });
        FrequencySetting.onChange(owner, () -> session.ifPresent(open -> changed(Change.SIGNALS)));
        follow.run();
    }

    public Optional<DiagramSession> session() {
        return session;
    }

    /** Passes on every change of the active diagram's session, after an edit has been reported. */
    public void onChange(Consumer<Change> code) {
        onChange = code;
    }

    /** Runs code whenever other parts may be in sight, once {@link #session()} is up to date. */
    void onPartEvent(Runnable code) {
        onPartEvent = code;
    }

    private void followEditor() {
        Optional<DiagramSession> active = MainWindow.session(page.getActiveEditor());
        if (!active.equals(session)) {
            session.ifPresent(old -> old.removeListener(listener));
            session = active;
            session.ifPresent(now -> now.addListener(listener));
            seen = session.map(Subject::of);
            onSwitch.run();
            onEdit.run();
        }
        onPartEvent.run();
    }

    private void changed(Change change) {
        if (change == Change.DOCUMENT || change == Change.SIGNALS) {
            Subject now = Subject.of(session.orElseThrow());
            boolean same = seen.filter(now::hasResultsOf).isPresent();
            seen = Optional.of(now);
            if (!same) {
                onEdit.run();
            }
        }
        onChange.accept(change);
    }
}
