package org.loopwright.app;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.properties.PropertiesView;
import org.loopwright.views.transfer.TransferView;

/** The first layout: the diagram, its transfer function and parameters below, and the verdict and a plot beside it. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.loopwright.app.perspective";
    private static final List<String> RESULTS = List.of(TransferView.ID, ProblemsView.ID);
    private static final List<String> DETAILS = List.of(ParametersView.ID, PropertiesView.ID, IPageLayout.ID_OUTLINE);

    /** The views that are not analyses, in the order of the View menu. */
    static final List<String> VIEWS = Stream.of(RESULTS, List.of(MasonView.ID), DETAILS)
            .flatMap(List::stream)
            .toList();

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String diagram = layout.getEditorArea();
        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.67f, diagram);
        plots.addView(AnalysisView.idOf("bode"));
        plots.addView(MasonView.ID);
        plots.addPlaceholder(AnalysisView.idOf("*"));
        layout.createFolder("verdict", IPageLayout.TOP, 0.4f, "plots").addView(AnalysisView.idOf("stability"));
        RESULTS.forEach(layout.createFolder("results", IPageLayout.BOTTOM, 0.66f, diagram)::addView);
        DETAILS.forEach(layout.createFolder("details", IPageLayout.RIGHT, 0.54f, "results")::addView);
    }
}
