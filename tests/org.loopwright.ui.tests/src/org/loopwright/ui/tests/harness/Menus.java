package org.loopwright.ui.tests.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Reads and works the menu bar through its widgets, as SWT does not tell where a menu item is on the screen. */
public final class Menus {
    private Menus() {}

    /** The labels in the menu at this path, or in the menu bar for an empty path. */
    public static List<String> labels(String... path) {
        return Ui.call(() -> {
            Menu menu =
                    path.length == 0 ? bar() : item(bar(), path).orElseThrow().getMenu();
            return Arrays.stream(shown(menu).getItems())
                    .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                    .map(item -> plain(item.getText()))
                    .toList();
        });
    }

    public static boolean isEnabled(String... path) {
        return Ui.call(() -> item(bar(), path).orElseThrow().isEnabled());
    }

    static void choose(Menu root, String... path) {
        MenuItem item = Wait.untilPresent(
                "the menu item " + String.join(" > ", path),
                () -> item(root, path).filter(MenuItem::isEnabled));
        // Not waited for: the item may open a dialog.
        Ui.display().asyncExec(() -> {
            if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
                item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
            }
            item.notifyListeners(SWT.Selection, new Event());
        });
        Ui.settle();
    }

    /** A label without its mnemonic, key and trailing dots. */
    static String plain(String label) {
        return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(label))
                .replaceAll("(\\.\\.\\.|…)$", "");
    }

    private static Optional<MenuItem> item(Menu root, String... path) {
        Optional<MenuItem> found = child(root, path[0]);
        for (String label : Arrays.asList(path).subList(1, path.length)) {
            found = found.map(MenuItem::getMenu).flatMap(menu -> child(menu, label));
        }
        return found;
    }

    private static Optional<MenuItem> child(Menu menu, String label) {
        return Arrays.stream(shown(menu).getItems())
                .filter(item -> plain(item.getText()).equals(label))
                .findFirst();
    }

    private static Menu shown(Menu menu) {
        if (menu != bar()) {
            menu.notifyListeners(SWT.Show, new Event());
        }
        return menu;
    }

    private static Menu bar() {
        return Ui.shell().getMenuBar();
    }
}
