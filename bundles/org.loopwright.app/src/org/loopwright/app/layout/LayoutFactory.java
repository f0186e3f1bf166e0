package org.loopwright.app.layout;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.properties.PropertiesView;
import org.loopwright.views.reduction.ReductionView;
import org.loopwright.views.transfer.TransferView;

/** Says where the views stand in each task layout, until the user moves them. */
public final class LayoutFactory implements IPerspectiveFactory {
    /** How the id of every pane starts. */
    static final String PANE = "org.loopwright.app.pane.";

    /** The pane in which an analysis opens. Every layout has one. */
    static final String RESULTS = PANE + "results";

    static final String RESPONSE = AnalysisView.idOf("response");
    static final String BODE = AnalysisView.idOf("bode");
    static final String STABILITY = AnalysisView.idOf("stability");

    private static final String VALUES = PANE + "values";
    private static final String SUMMARY = PANE + "summary";
    private static final String OUTLINE = PANE + "outline";

    /** The views that are not analyses, in the order of the View menu. */
    public static List<String> plainViews() {
        return List.of(
                TransferView.ID,
                MasonView.ID,
                ReductionView.ID,
                ParametersView.ID,
                PropertiesView.ID,
                ProblemsView.ID,
                IPageLayout.ID_OUTLINE);
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        switch (TaskLayout.of(layout.getDescriptor())) {
            case DRAW -> draw(layout);
            case REDUCE -> reduce(layout);
            case ANALYSE -> analyse(layout);
        }
        layout.createPlaceholderFolder(OUTLINE, IPageLayout.LEFT, 0.2f, layout.getEditorArea())
                .addPlaceholder(IPageLayout.ID_OUTLINE);
    }

    /** The canvas, and one column of views whose width {@link CanvasShare} sets. */
    private static void draw(IPageLayout layout) {
        fill(
                        layout.createFolder(RESULTS, IPageLayout.RIGHT, 0.77f, layout.getEditorArea()),
                        MasonView.ID,
                        ReductionView.ID,
                        BODE)
                .addPlaceholder(AnalysisView.idOf("*"));
        fillValues(layout.createFolder(VALUES, IPageLayout.TOP, 0.26f, RESULTS));
        fill(layout.createFolder(SUMMARY, IPageLayout.TOP, 0.43f, RESULTS), TransferView.ID, RESPONSE);
    }

    /** The steps beside the canvas, and below it the answer that they must reach. */
    private static void reduce(IPageLayout layout) {
        fill(
                        layout.createFolder(RESULTS, IPageLayout.RIGHT, 0.66f, layout.getEditorArea()),
                        ReductionView.ID,
                        MasonView.ID)
                .addPlaceholder(AnalysisView.idOf("*"));
        fill(layout.createFolder(SUMMARY, IPageLayout.BOTTOM, 0.76f, layout.getEditorArea()), TransferView.ID);
        fillValues(layout.createFolder(VALUES, IPageLayout.RIGHT, 0.6f, SUMMARY));
    }

    /** One analysis at the window's full height, with the sliders and the time response below the canvas. */
    private static void analyse(IPageLayout layout) {
        fill(
                        layout.createFolder(RESULTS, IPageLayout.RIGHT, 0.56f, layout.getEditorArea()),
                        STABILITY,
                        AnalysisView.idOf("margins"),
                        BODE,
                        MasonView.ID)
                .addPlaceholder(AnalysisView.idOf("*"));
        fill(
                layout.createFolder(SUMMARY, IPageLayout.BOTTOM, 0.52f, layout.getEditorArea()),
                TransferView.ID,
                RESPONSE);
        fillValues(layout.createFolder(VALUES, IPageLayout.LEFT, 0.42f, SUMMARY));
    }

    private static void fillValues(IFolderLayout pane) {
        fill(pane, ParametersView.ID, PropertiesView.ID, ProblemsView.ID);
    }

    private static IFolderLayout fill(IFolderLayout pane, String... views) {
        List.of(views).forEach(pane::addView);
        return pane;
    }
}
