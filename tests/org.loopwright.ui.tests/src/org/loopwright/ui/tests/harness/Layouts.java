package org.loopwright.ui.tests.harness;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.app.layout.ResultFollower;
import org.loopwright.app.layout.TaskLayout;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.reduction.ReductionView;
import org.loopwright.views.strip.ResultStrip;
import org.loopwright.views.support.WindowSettings;

/** Chooses the task layout, and works the strip at the foot of the window. */
public final class Layouts {
    private static int firstViews;

    private Layouts() {}

    /** Switches to the layout in which an analysis has the room for its options and details. */
    public static void analyse() {
        Ui.run(TaskLayout.ANALYSE::choose);
    }

    public static ResultStrip strip() {
        return Widgets.find(Ui.shell(), ResultStrip.class, any -> true);
    }

    /** Moves an open view into the pane of another, as a drag of its tab would. */
    public static void moveBeside(String view, String other) {
        Ui.run(() -> tabOf(other).getParent().getChildren().add(tabOf(view)));
    }

    /** Moves an open view into a pane of its own, in the lower half of the pane of another. */
    public static void moveBelow(String view, String other) {
        Ui.run(() -> {
            EModelService model = Ui.page().getWorkbenchWindow().getService(EModelService.class);
            MPartStack pane = model.createModelElement(MPartStack.class);
            MPlaceholder tab = tabOf(view);
            MUIElement above = tabOf(other).getParent();
            pane.getChildren().add(tab);
            model.insert(pane, (MPartSashContainerElement) above, EModelService.BELOW, 0.5f);
        });
    }

    /** Puts back the layouts of a first start, if a test has left the first one or opened views. */
    static void restore() {
        Ui.run(() -> {
            ResultFollower.setEnabled(true);
            InstalledAnalysis.all().forEach(analysis -> WindowSettings.put("unfolded." + analysis.id(), "false"));
            if (TaskLayout.current() != TaskLayout.DRAW) {
                Ui.page().resetPerspective();
                TaskLayout.DRAW.choose();
            }
            if (firstViews == 0) {
                firstViews = Ui.page().getViewReferences().length;
            } else if (Ui.page().getViewReferences().length != firstViews
                    || isInSight(ReductionView.ID)
                    || !isInSight(ParametersView.ID)) {
                Ui.page().resetPerspective();
            }
        });
    }

    private static boolean isInSight(String view) {
        return Ui.page().findViewReference(view) != null
                && tabOf(view).getParent().getSelectedElement() == tabOf(view);
    }

    private static MPlaceholder tabOf(String view) {
        return Ui.page()
                .getWorkbenchWindow()
                .getService(EModelService.class)
                .findElements(
                        Ui.page().getWorkbenchWindow().getService(MWindow.class),
                        view,
                        MPlaceholder.class,
                        null,
                        EModelService.IN_ACTIVE_PERSPECTIVE)
                .get(0);
    }
}
