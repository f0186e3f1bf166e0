package org.loopwright.app.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.FrequencySetting;
import org.loopwright.views.support.Menus;

/** The analyses in the Analyse menu: a submenu for each group, and then those that are in none. */
public final class AnalyseMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        Map<String, List<IContributionItem>> groups = new LinkedHashMap<>();
        List<IContributionItem> ungrouped = new ArrayList<>();
        for (InstalledAnalysis analysis : InstalledAnalysis.all()) {
            IAction show = Actions.of(Actions.literal(analysis.name()), () -> TaskLayout.showAnalysis(analysis.id()));
            show.setDescription(analysis.description());
            analysis.group()
                    .map(group -> groups.computeIfAbsent(group, key -> new ArrayList<>()))
                    .orElse(ungrouped)
                    .add(new ActionContributionItem(show));
        }
        List<IContributionItem> items = new ArrayList<>();
        groups.forEach((group, members) -> items.add(Menus.submenu(Actions.literal(group), members)));
        items.addAll(ungrouped);
        items.add(new Separator());
        items.add(new ActionContributionItem(FrequencySetting.toggle()));
        items.add(new Separator());
        return items;
    }
}
