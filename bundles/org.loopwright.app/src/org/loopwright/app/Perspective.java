package org.loopwright.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.transfer.TransferView;

/** The first layout: the diagram, its transfer function and parameters below, and the verdict and a plot beside it. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.loopwright.app.perspective";
    static final List<String> RESULTS = List.of(TransferView.ID, MasonView.ID, ProblemsView.ID);
    static final List<String> DETAILS = List.of(ParametersView.ID, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE);

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String diagram = layout.getEditorArea();
        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.67f, diagram);
        plots.addView(AnalysisView.idOf("bode"));
        plots.addPlaceholder(AnalysisView.idOf("*"));
        layout.createFolder("verdict", IPageLayout.TOP, 0.34f, "plots").addView(AnalysisView.idOf("stability"));
        RESULTS.forEach(layout.createFolder("results", IPageLayout.BOTTOM, 0.63f, diagram)::addView);
        DETAILS.forEach(layout.createFolder("details", IPageLayout.RIGHT, 0.56f, "results")::addView);
    }
}
