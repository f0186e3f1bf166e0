package org.loopwright.app.files;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Display;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DropDown;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Workbenches;

/** File > Examples, with a submenu for each folder. */
public final class ExamplesMenu extends DynamicMenu {
    /** Opens the menu of one folder at the pointer. */
    public static void popUp(Example folder) {
        DropDown.popUp(
                Workbenches.shell(),
                Display.getCurrent().getCursorLocation(),
                menu -> itemsOf(folder.children()).forEach(menu::add));
    }

    @Override
    protected List<IContributionItem> items() {
        return itemsOf(Example.all());
    }

    private static List<IContributionItem> itemsOf(List<Example> examples) {
        return examples.stream()
                .map(example -> example.isFolder()
                        ? submenu(example.title(), itemsOf(example.children()))
                        : Actions.item(example.title(), example::open))
                .toList();
    }
}
