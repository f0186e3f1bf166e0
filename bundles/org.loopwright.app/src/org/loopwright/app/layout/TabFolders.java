package org.loopwright.app.layout;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.WindowFonts;

/**
 * Gives every tab folder its look and the theme's colours. SWT draws them itself, so they miss a switch of the native
 * theme. This is all that the workbench's CSS engine would do for us, and it starts faster without that.
 */
final class TabFolders {
    private static final int LOWEST_TAB = 24;

    private static final int SHORTEST_TITLE = 20;

    /** A narrower pane needs all of its width for the titles. Its context menu still closes and enlarges it. */
    private static final int WIDTH_FOR_EXTRAS = 420;

    private static int tabHeight = LOWEST_TAB;

    private TabFolders() {}

    static void installOn(Shell window) {
        Display display = window.getDisplay();
        tabHeight = Math.max(LOWEST_TAB, heightOfButtons(window));
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof CTabFolder folder) {
                dress(folder);
            }
        });
        AfterEvent again = new AfterEvent(window, () -> window.reskin(SWT.ALL));
        display.addListener(SWT.Settings, event -> again.run());
        Appearance.onChange(window, again);
        window.reskin(SWT.ALL);
    }

    static int tabHeight() {
        return tabHeight;
    }

    /** A folder hides the buttons that are higher than its tabs. */
    private static int heightOfButtons(Shell window) {
        ToolBar probe = new ToolBar(window, SWT.FLAT);
        Image icon = Actions.icon("options").createImage();
        new ToolItem(probe, SWT.PUSH).setImage(icon);
        int height = probe.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        probe.dispose();
        icon.dispose();
        return height;
    }

    /** Leaves a pane of views the buttons that it has room for. Its tabs have no icons. */
    static void suitToWidth(CTabFolder pane) {
        boolean wide = pane.getSize().x >= WIDTH_FOR_EXTRAS;
        for (CTabItem tab : pane.getItems()) {
            tab.setImage(null);
            tab.setShowClose(wide);
        }
        pane.setMaximizeVisible(wide);
        pane.setMinimizeVisible(false);
    }

    private static void dress(CTabFolder folder) {
        if (!(folder.getRenderer() instanceof QuietTabs)) {
            folder.setRenderer(new QuietTabs(folder));
        }
        // Crowded tabs are neither cut short, nor do they push the buttons down a row.
        folder.setMinimumCharacters(SHORTEST_TITLE);
        folder.setUnselectedImageVisible(false);
        if (folder.getTopRight() != null) {
            folder.setTopRight(folder.getTopRight(), SWT.RIGHT);
        }
        if (folder.getTabPosition() == SWT.TOP) {
            folder.setTabHeight(tabHeight);
        }
        folder.setFont(WindowFonts.small());
        folder.setBackground(folder.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        folder.setForeground(Appearance.color(Ink.MUTED));
        folder.setSelectionBackground(Appearance.color(Ink.PAPER));
        folder.setSelectionForeground(Appearance.color(Ink.TEXT));
    }
}
