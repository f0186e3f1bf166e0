package org.loopwright.views.base;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiagramSession.Change;

/**
 * A view of the active editor's document. While it is hidden it does no work, and catches up when it is shown. It is
 * not refreshed when only the drawing changes.
 */
public abstract class SessionView extends ViewPart {
    private Optional<ActiveDiagram> diagram = Optional.empty();
    private List<?> alsoSeen = List.of();
    private boolean stale = true;

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        ActiveDiagram active = new ActiveDiagram(parent, getSite().getPage(), this::switched, () -> stale = true);
        active.onChange(this::changed);
        active.onPartEvent(this::catchUp);
        diagram = Optional.of(active);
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
        return diagram.flatMap(ActiveDiagram::session);
    }

    private void switched() {
        alsoSeen = session().<List<?>>map(this::alsoShows).orElse(List.of());
        forgetDiagram();
    }

    private void changed(Change change) {
        DiagramSession session = session().orElseThrow();
        if (change == Change.DOCUMENT || change == Change.SIGNALS || change == Change.VIEW) {
            List<?> also = alsoShows(session);
            stale |= !also.equals(alsoSeen);
            alsoSeen = also;
            catchUp();
        } else if (change == Change.HIGHLIGHT && session.highlighted().isEmpty()) {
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
