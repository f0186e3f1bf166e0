package org.loopwright.views.support;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** Menu items that are worked out each time their menu opens. */
public abstract class DynamicMenu extends CompoundContributionItem {
    protected abstract List<IContributionItem> items();

    @Override
    protected final IContributionItem[] getContributionItems() {
        return items().toArray(IContributionItem[]::new);
    }
}
