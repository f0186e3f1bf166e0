package org.loopwright.views.support;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;

/** Makes submenus, context menus and pop-up menus. */
public final class Menus {
    private static final String SUBJECT = "org.loopwright.menuSubject";

    private Menus() {}

    public static IContributionItem submenu(String label, List<IContributionItem> items) {
        MenuManager menu = new MenuManager(label);
        items.forEach(menu::add);
        return menu;
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static IMenuManager install(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> menu.dispose());
        return menu;
    }

    /** The same for one of several such controls in a view. The command search tells their items apart by the subject. */
    public static void install(Control control, String subject, IMenuListener filler) {
        install(control, filler);
        control.setData(SUBJECT, subject);
    }

    public static Optional<String> subjectOf(Control control) {
        return Optional.ofNullable((String) control.getData(SUBJECT));
    }

    /** Opens a menu at the pointer. */
    public static void popUp(IMenuListener filler) {
        popUp(MainWindow.shell(), Display.getCurrent().getCursorLocation(), filler);
    }

    /** Opens a menu at a point of the display, and disposes of it afterwards. */
    static Menu popUp(Control owner, Point location, IMenuListener filler) {
        MenuManager manager = new MenuManager();
        filler.menuAboutToShow(manager);
        Menu menu = manager.createContextMenu(owner);
        // The chosen item hears of the choice only after the menu has hidden.
        menu.addListener(SWT.Hide, hidden -> hidden.display.asyncExec(manager::dispose));
        menu.setLocation(location);
        menu.setVisible(true);
        return menu;
    }
}
