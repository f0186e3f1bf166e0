package org.loopwright.app.files;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Menus;

/** File > Examples, with a submenu for each folder. */
public final class ExamplesMenu extends DynamicMenu {
    /** Opens the menu of one folder at the pointer. */
    public static void popUp(Example folder) {
        Menus.popUp(menu -> itemsOf(folder.children()).forEach(menu::add));
    }

    @Override
    protected List<IContributionItem> items() {
        return itemsOf(Example.all());
    }

    private static List<IContributionItem> itemsOf(List<Example> examples) {
        return examples.stream()
                .map(example -> example.isFolder()
                        ? Menus.submenu(Actions.literal(example.title()), itemsOf(example.children()))
                        : Actions.item(example.title(), example::open))
                .toList();
    }
}
