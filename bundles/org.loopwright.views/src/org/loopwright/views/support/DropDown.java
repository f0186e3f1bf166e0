package org.loopwright.views.support;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;

/** A tool-bar button that opens a menu. */
public final class DropDown extends Action {
    private final Consumer<IMenuManager> filler;

    public DropDown(String tip, String icon, Consumer<IMenuManager> filler) {
        super(tip, Actions.icon(icon));
        this.filler = filler;
    }

    @Override
    public void runWithEvent(Event event) {
        if (event.widget instanceof ToolItem item) {
            Point below = item.getParent().toDisplay(item.getBounds().x, item.getBounds().height);
            // GTK would show the tip on top of the menu.
            setToolTipText("");
            item.setToolTipText("");
            popUp(item.getParent(), below, filler).addListener(SWT.Hide, hidden -> setToolTipText(getText()));
        }
    }

    /** Opens a menu at a point of the display, and disposes of it afterwards. */
    public static Menu popUp(Control owner, Point location, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        filler.accept(manager);
        Menu menu = manager.createContextMenu(owner);
        // The chosen item hears of the choice only after the menu has hidden.
        menu.addListener(SWT.Hide, hidden -> hidden.display.asyncExec(manager::dispose));
        menu.setLocation(location);
        menu.setVisible(true);
        return menu;
    }
}
