package org.loopwright.views.support;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;

/** A tool-bar button that opens a menu. */
public final class DropDown extends Action {
    private final IMenuListener filler;

    public DropDown(String tip, String icon, IMenuListener filler) {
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
            Menus.popUp(item.getParent(), below, filler).addListener(SWT.Hide, hidden -> setToolTipText(getText()));
        }
    }
}
