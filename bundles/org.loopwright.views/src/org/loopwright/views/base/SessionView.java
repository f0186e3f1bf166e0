package org.loopwright.views.base;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.part.ViewPart;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiagramSession.Change;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.PartEvents;

/**
 * A view of the active editor's document. While it is hidden it does no work, and catches up when it is shown. It is
 * not refreshed when only the drawing changes.
 */
public abstract class SessionView extends ViewPart {
    private final Consumer<Change> onChange = this::changed;
    private Optional<DiagramSession> session = Optional.empty();
    private Optional<Subject> seen = Optional.empty();
    private List<?> alsoSeen = List.of();
    private boolean stale = true;

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        // The page tells of a closing editor before it has chosen the next one.
        AfterEvent follow = new AfterEvent(parent, this::followEditor);
        IPartListener2 parts = new PartEvents(follow);
        getSite().getPage().addPartListener(parts);
        parent.addDisposeListener(event -> {
            getSite().getPage().removePartListener(parts);
            session.ifPresent(old -> old.removeListener(onChange));
        });
        follow.run();
    }

    protected abstract void createContents(Composite parent);

    /** Shows the present state of {@link #session()}. */
    protected abstract void refresh();

    /** Forgets what belongs to the diagram that was shown before. */
    protected abstract void forgetDiagram();

    /** Whether the view works while it is hidden, because its tab says something. */
    protected boolean worksHidden() {
        return false;
    }

    /** What else of a session the view shows, beside its {@link Subject}. It is refreshed when that changes. */
    protected List<?> alsoShows(DiagramSession shown) {
        return List.of();
    }

    /** Called when the editor has put out the light on the items that a view chose, as it does at every edit. */
    protected void lightWentOut() {}

    protected final Optional<DiagramSession> session() {
        return session;
    }

    private void followEditor() {
        Optional<DiagramSession> active = MainWindow.session(getSite().getPage().getActiveEditor());
        if (!active.equals(session)) {
            session.ifPresent(old -> old.removeListener(onChange));
            session = active;
            session.ifPresent(now -> now.addListener(onChange));
            seen = session.map(Subject::of);
            alsoSeen = session.<List<?>>map(this::alsoShows).orElse(List.of());
            stale = true;
            forgetDiagram();
        }
        catchUp();
    }

    private void changed(Change change) {
        if (change == Change.DOCUMENT || change == Change.SIGNALS || change == Change.VIEW) {
            Subject now = Subject.of(session.orElseThrow());
            List<?> also = alsoShows(session.orElseThrow());
            stale |= seen.filter(now::hasResultsOf).isEmpty() || !also.equals(alsoSeen);
            alsoSeen = also;
            seen = Optional.of(now);
            catchUp();
        } else if (change == Change.HIGHLIGHT
                && session.orElseThrow().highlighted().isEmpty()) {
            lightWentOut();
        }
    }

    private void catchUp() {
        if (stale && (worksHidden() || getSite().getPage().isPartVisible(this))) {
            stale = false;
            refresh();
        }
    }
}
