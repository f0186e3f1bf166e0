package org.loopwright.app.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.swt.custom.CTabFolder;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.support.MainWindow;

/**
 * Keeps every tab of a pane in sight. When one more view does not fit, the analysis that was looked at longest ago is
 * closed. Its options are kept, so opening it again brings it back as it was.
 */
final class TabRoom {
    /** The views that have been in front, the latest last. */
    private final List<String> seen = new ArrayList<>();

    void makeRoom() {
        for (MPartStack pane : Panes.all()) {
            String front = Panes.front(pane);
            seen.remove(front);
            seen.add(front);
            closeUntilTabsFit(pane);
        }
    }

    private void closeUntilTabsFit(MPartStack pane) {
        Panes.views(pane).stream()
                .filter(view -> view.startsWith(AnalysisView.idOf("")))
                .filter(view -> !view.equals(Panes.front(pane)) && !ResultFollower.isFollowing(view))
                .sorted(Comparator.comparingInt(seen::indexOf))
                .forEachOrdered(view -> {
                    if (overflows((CTabFolder) pane.getWidget())) {
                        MainWindow.closeView(view);
                    }
                });
    }

    private static boolean overflows(CTabFolder folder) {
        // Asking for the bounds makes the folder arrange its tabs now.
        return folder.isVisible()
                && Arrays.stream(folder.getItems())
                        .anyMatch(tab -> tab.getBounds().isEmpty() || !tab.isShowing());
    }
}
