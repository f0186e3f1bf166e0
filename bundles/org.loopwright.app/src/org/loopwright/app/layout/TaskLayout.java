package org.loopwright.app.layout;

import java.util.Arrays;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.support.MainWindow;

/** The arrangements of the views, one for each task. Each is a perspective, so it keeps what the user does to it. */
public enum TaskLayout {
    /** Plug-ins know this one by the id that it had as the only layout. */
    DRAW("org.loopwright.app.perspective"),
    REDUCE("org.loopwright.app.perspective.reduce"),
    ANALYSE("org.loopwright.app.perspective.analyse");

    /** A narrower pane can show a plot at a glance, but not the options and the tables of an analysis. */
    private static final int WIDTH_FOR_DETAIL = 480;

    private final String id;

    TaskLayout(String id) {
        this.id = id;
    }

    public static TaskLayout current() {
        return of(MainWindow.page().getPerspective());
    }

    static TaskLayout of(IPerspectiveDescriptor perspective) {
        return Arrays.stream(values())
                .filter(layout -> perspective != null && layout.id.equals(perspective.getId()))
                .findFirst()
                .orElse(DRAW);
    }

    /** Brings up the view of an analysis, in the Analyse layout if the present one has no room for another. */
    public static void showAnalysis(String analysisId) {
        String view = AnalysisView.idOf(analysisId);
        if (Panes.holding(view).isEmpty() && Panes.width(LayoutFactory.RESULTS) < WIDTH_FOR_DETAIL) {
            ANALYSE.choose();
        }
        MainWindow.showView(view);
    }

    public String id() {
        return id;
    }

    public String label() {
        return descriptor().getLabel();
    }

    public void choose() {
        MainWindow.page().setPerspective(descriptor());
    }

    ImageDescriptor icon() {
        return descriptor().getImageDescriptor();
    }

    String description() {
        return descriptor().getDescription();
    }

    private IPerspectiveDescriptor descriptor() {
        return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
    }
}
