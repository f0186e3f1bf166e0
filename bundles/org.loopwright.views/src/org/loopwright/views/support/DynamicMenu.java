package org.loopwright.views.support;

import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;

/** Menu items that are worked out each time their menu opens. */
public abstract class DynamicMenu extends CompoundContributionItem {
    protected abstract List<IContributionItem> items();

    protected static IContributionItem submenu(String label, List<IContributionItem> items) {
        MenuManager menu = new MenuManager(Actions.literal(label));
        items.forEach(menu::add);
        return menu;
    }

    /** An item that is grey unless a diagram is open. */
    protected static IContributionItem forDiagram(IAction action) {
        action.setEnabled(Workbenches.activeSession().isPresent());
        return new ActionContributionItem(action);
    }

    @Override
    protected final IContributionItem[] getContributionItems() {
        return items().toArray(IContributionItem[]::new);
    }
}
