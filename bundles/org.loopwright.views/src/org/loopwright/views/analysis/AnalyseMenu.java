package org.loopwright.views.analysis;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.MainWindow;

/** The Analyse menu: one item for each installed analysis. */
public final class AnalyseMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        return InstalledAnalysis.all().stream()
                .map(analysis ->
                        Actions.item(analysis.name(), () -> MainWindow.showView(AnalysisView.idOf(analysis.id()))))
                .toList();
    }
}
