package org.loopwright.app;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.AfterEvent;

/**
 * Gives every tab folder its look and the theme's colours. SWT draws them itself, so they miss a switch of the native theme. This is
 * all that the workbench's CSS engine would do for us, and it starts faster without that.
 */
final class TabFolders {
    private static final int SHORTEST_TITLE = 20;

    private TabFolders() {}

    static void installOn(Shell window) {
        Display display = window.getDisplay();
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof CTabFolder folder) {
                dress(folder);
            }
        });
        AfterEvent again = new AfterEvent(window, () -> window.reskin(SWT.ALL));
        display.addListener(SWT.Settings, event -> again.run());
        Appearance.onChange(window, again);
        again.run();
    }

    private static void dress(CTabFolder folder) {
        // Crowded tabs go into the overflow list whole, rather than being cut short or pushing the buttons down a row.
        folder.setMinimumCharacters(SHORTEST_TITLE);
        folder.setUnselectedImageVisible(false);
        if (folder.getTopRight() != null) {
            folder.setTopRight(folder.getTopRight(), SWT.RIGHT);
        }
        folder.setBackground(folder.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        folder.setForeground(Appearance.color(Ink.MUTED));
        folder.setSelectionBackground(Appearance.color(Ink.PAPER));
        folder.setSelectionForeground(Appearance.color(Ink.TEXT));
    }
}
