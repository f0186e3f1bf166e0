package org.loopwright.app.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.loopwright.views.support.MainWindow;

/**
 * The items of the menu bar, read from its widgets. So whatever a plug-in adds to a menu is found, with the label, the
 * key and the state that it has there.
 */
final class MenuCommands {
    private MenuCommands() {}

    static List<Findable> all() {
        List<Findable> found = new ArrayList<>();
        collect(MainWindow.shell().getMenuBar(), List.of(), found);
        return found;
    }

    private static void collect(Menu menu, List<String> path, List<Findable> found) {
        for (MenuItem item : menu.getItems()) {
            List<String> here =
                    Stream.concat(path.stream(), Stream.of(labelOf(item))).toList();
            if (item.getMenu() != null) {
                Menu submenu = item.getMenu();
                submenu.notifyListeners(SWT.Show, new Event());
                collect(submenu, here, found);
                submenu.notifyListeners(SWT.Hide, new Event());
            } else if ((item.getStyle() & SWT.SEPARATOR) == 0) {
                String key = Objects.toString(LegacyActionTools.extractAcceleratorText(item.getText()), "");
                found.add(new Findable(
                        labelOf(item),
                        String.join(" › ", path),
                        descriptionOf(item),
                        key,
                        item.isEnabled(),
                        () -> choose(MainWindow.shell().getMenuBar(), here)));
            }
        }
    }

    /** A menu makes some of its items anew each time that it opens, so the item is looked up again. */
    private static void choose(Menu menu, List<String> path) {
        MenuItem item = Arrays.stream(menu.getItems())
                .filter(each -> labelOf(each).equals(path.get(0)) && each.isEnabled())
                .findFirst()
                .orElse(null);
        if (item != null && item.getMenu() != null) {
            Menu submenu = item.getMenu();
            submenu.notifyListeners(SWT.Show, new Event());
            choose(submenu, path.subList(1, path.size()));
            if (!submenu.isDisposed()) {
                submenu.notifyListeners(SWT.Hide, new Event());
            }
        } else if (item != null) {
            item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
            item.notifyListeners(SWT.Selection, new Event());
        }
    }

    private static String labelOf(MenuItem item) {
        return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(item.getText()));
    }

    private static String descriptionOf(MenuItem item) {
        return item.getData() instanceof ActionContributionItem entry
                ? Objects.toString(entry.getAction().getDescription(), "")
                : "";
    }
}
