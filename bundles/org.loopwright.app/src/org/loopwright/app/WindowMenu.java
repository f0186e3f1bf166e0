package org.loopwright.app;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.loopwright.app.layout.LayoutFactory;
import org.loopwright.app.layout.ResultFollower;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.MainWindow;

/** The end of the View menu: the views, and what concerns the window as a whole. */
public final class WindowMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        List<IContributionItem> items = new ArrayList<>();
        for (String id : LayoutFactory.plainViews()) {
            String label = PlatformUI.getWorkbench().getViewRegistry().find(id).getLabel();
            items.add(Actions.item(label, () -> MainWindow.showView(id)));
        }
        items.add(new Separator());
        items.add(new ActionContributionItem(
                Actions.toggle("Results &Follow the Diagram", ResultFollower.isEnabled(), ResultFollower::setEnabled)));
        items.add(new ActionContributionItem(
                Actions.toggle("&Dark Theme", Appearance.theme() == Theme.DARK, Themes::choose)));
        items.add(new ActionContributionItem(Actions.of("&Reset Layout", MainWindow.page()::resetPerspective)));
        return items;
    }
}
