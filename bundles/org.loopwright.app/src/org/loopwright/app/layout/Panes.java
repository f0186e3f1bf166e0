package org.loopwright.app.layout;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.loopwright.views.support.MainWindow;

/** Reads the panes of the present layout from the workbench's model, which knows views that have not been made yet. */
final class Panes {
    private Panes() {}

    static MWindow window() {
        return MainWindow.page().getWorkbenchWindow().getService(MWindow.class);
    }

    static EModelService model() {
        return MainWindow.page().getWorkbenchWindow().getService(EModelService.class);
    }

    /** The panes that hold views, and not the editors'. */
    static List<MPartStack> all() {
        return perspective().stream()
                .flatMap(root -> model().findElements(root, null, MPartStack.class).stream())
                .filter(pane ->
                        pane.getWidget() instanceof CTabFolder && !views(pane).isEmpty())
                .toList();
    }

    /** The ids of the views that have a tab in a pane. */
    static List<String> views(MPartStack pane) {
        return pane.getChildren().stream()
                .filter(tab -> tab instanceof MPlaceholder && tab.isToBeRendered())
                .map(MUIElement::getElementId)
                .toList();
    }

    static Optional<MPartStack> holding(String view) {
        return all().stream().filter(pane -> views(pane).contains(view)).findFirst();
    }

    /** The id of the view in front. */
    static String front(MPartStack pane) {
        return pane.getSelectedElement() == null
                ? ""
                : pane.getSelectedElement().getElementId();
    }

    static Optional<MUIElement> find(String id) {
        return perspective().map(root -> model().find(id, root));
    }

    /** The width of a pane; 0 if it is closed. */
    static int width(String paneId) {
        return find(paneId).map(MUIElement::getWidget).orElse(null) instanceof Control pane ? pane.getSize().x : 0;
    }

    private static Optional<MPerspective> perspective() {
        return Optional.ofNullable(model().getActivePerspective(window()));
    }
}
