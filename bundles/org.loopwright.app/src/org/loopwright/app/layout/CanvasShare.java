package org.loopwright.app.layout;

import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.loopwright.editor.workbench.Palette;

/**
 * Makes the column of views in the Draw layout as wide as it can be while the canvas keeps three fifths of the window.
 * No fixed ratio does that, as the bars take a fifth of a small window and next to nothing of a large one. A column
 * that the user has resized is left alone.
 */
final class CanvasShare {
    /** A little over 0.6, for the few pixels by which platforms differ. */
    private static final double SHARE = 0.602;

    /** What borders and sashes take from the editor's width and height. */
    private static final Point BORDERS = new Point(8, 6);

    private static final int NARROWEST_COLUMN = 250;
    private static final int WIDEST_COLUMN = 1000;
    private static final String LAST_WEIGHT = "org.loopwright.app.automaticWeight";

    private CanvasShare() {}

    static void keep(Shell window) {
        MUIElement column = Panes.find(LayoutFactory.RESULTS).orElse(null);
        MUIElement editors = Panes.find(IPageLayout.ID_EDITOR_AREA).orElse(null);
        if (TaskLayout.current() != TaskLayout.DRAW || column == null || editors == null) {
            return;
        }
        while (column.getParent() != null && !isWithin(editors, column.getParent())) {
            column = column.getParent();
        }
        MElementContainer<MUIElement> row = column.getParent();
        if (row != null
                && row.getChildren().size() == 2
                && row.getChildren().get(1) == column
                && row.getParent().getWidget() instanceof Control page) {
            String last = column.getPersistedState().get(LAST_WEIGHT);
            if (last == null || last.equals(column.getContainerData())) {
                int width = columnWidth(sizeOf(window), page.getSize());
                row.getChildren().get(0).setContainerData(String.valueOf(Math.max(1, page.getSize().x - width)));
                column.setContainerData(String.valueOf(width));
                column.getPersistedState().put(LAST_WEIGHT, column.getContainerData());
            }
        }
    }

    /** The size that SWT gives for a maximised window may have too much of a frame, or none. */
    private static Point sizeOf(Shell window) {
        Rectangle screen = window.getMonitor().getClientArea();
        return window.getMaximized() ? new Point(screen.width, screen.height) : window.getSize();
    }

    private static int columnWidth(Point window, Point page) {
        double canvasWidth = SHARE * window.x * window.y / Math.max(1, page.y - TabFolders.tabHeight() - BORDERS.y);
        return (int)
                Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, page.x - Palette.WIDTH - BORDERS.x - canvasWidth));
    }

    private static boolean isWithin(MUIElement element, MUIElement container) {
        return element == container || element.getParent() != null && isWithin(element.getParent(), container);
    }
}
