package org.loopwright.app.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.loopwright.views.support.MainWindow;

/**
 * The items of menus, read from their widgets. So whatever a plug-in adds to a menu is found, with the label, the
 * key and the state that it has there.
 */
final class MenuCommands {
    private MenuCommands() {}

    static List<Findable> all() {
        List<Findable> found = new ArrayList<>();
        collect(MainWindow.shell().getMenuBar(), List.of(), "", found);
        return found;
    }

    /** @param owner the name of what has this context menu */
    static List<Findable> inContextMenu(Menu menu, String owner) {
        List<Findable> found = new ArrayList<>();
        whileShown(menu, () -> collect(menu, List.of(), owner, found));
        return found;
    }

    /** Menus fill themselves when they hear that they are about to show. */
    private static void whileShown(Menu menu, Runnable code) {
        menu.notifyListeners(SWT.Show, new Event());
        code.run();
        if (!menu.isDisposed()) {
            menu.notifyListeners(SWT.Hide, new Event());
        }
    }

    private static void collect(Menu menu, List<String> path, String owner, List<Findable> found) {
        Menu root = rootOf(menu);
        for (MenuItem item : menu.getItems()) {
            List<String> here =
                    Stream.concat(path.stream(), Stream.of(labelOf(item))).toList();
            if (item.getMenu() != null) {
                whileShown(item.getMenu(), () -> collect(item.getMenu(), here, owner, found));
            } else if ((item.getStyle() & SWT.SEPARATOR) == 0) {
                String key = Objects.toString(LegacyActionTools.extractAcceleratorText(item.getText()), "");
                found.add(new Findable(
                        labelOf(item),
                        Stream.concat(Stream.of(owner), path.stream())
                                .filter(name -> !name.isEmpty())
                                .collect(Collectors.joining(" › ")),
                        descriptionOf(item),
                        key,
                        item.isEnabled(),
                        () -> chooseFromRoot(root, here)));
            }
        }
    }

    private static Menu rootOf(Menu menu) {
        return menu.getParentMenu() == null ? menu : rootOf(menu.getParentMenu());
    }

    private static void chooseFromRoot(Menu root, List<String> path) {
        if (root.isDisposed()) {
            MainWindow.tell(path.get(path.size() - 1) + " no longer applies");
        } else if ((root.getStyle() & SWT.BAR) != 0) {
            choose(root, path);
        } else {
            whileShown(root, () -> choose(root, path));
        }
    }

    /** A menu makes some of its items anew each time that it opens, so the item is looked up again. */
    private static void choose(Menu menu, List<String> path) {
        MenuItem item = Arrays.stream(menu.getItems())
                .filter(each -> labelOf(each).equals(path.get(0)) && each.isEnabled())
                .findFirst()
                .orElse(null);
        if (item != null && item.getMenu() != null) {
            whileShown(item.getMenu(), () -> choose(item.getMenu(), path.subList(1, path.size())));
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
