package org.loopwright.views.base;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;

/** The list that chooses how far the names in gains are replaced. The canvas and all views share one choice. */
public final class GainsList {
    private static final List<String> EXPANSIONS = List.of("Names", "Expanded", "Values");

    private final Combo list;

    private final ActiveDiagram diagram;

    /** Adds the list to a bar. It follows the active diagram. */
    public GainsList(Composite bar) {
        list = Bars.list(
                bar,
                "Gains",
                "Keep the blocks' names, put their expressions in, or put in the values too",
                SWT.READ_ONLY);
        Bars.setItems(list, EXPANSIONS);
        list.addListener(
                SWT.Selection,
                event -> MainWindow.activeSession()
                        .ifPresent(session -> session.showGains(Expansion.values()[list.getSelectionIndex()])));
        diagram = new ActiveDiagram(list, MainWindow.page(), this::follow, () -> {});
        diagram.onChange(change -> follow());
        follow();
    }

    private void follow() {
        list.setEnabled(diagram.session().isPresent());
        int chosen = diagram.session()
                .map(DiagramSession::expansion)
                .orElse(Expansion.EXPRESSIONS)
                .ordinal();
        if (list.getSelectionIndex() != chosen) {
            list.select(chosen);
        }
    }
}
