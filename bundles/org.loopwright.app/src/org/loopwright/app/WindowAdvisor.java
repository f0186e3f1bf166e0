package org.loopwright.app;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the main window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);
    private static final int TITLE_BAR_HEIGHT = 28;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(
                Math.min(screen.width, LARGEST_FIRST_SIZE.x),
                Math.min(screen.height - TITLE_BAR_HEIGHT, LARGEST_FIRST_SIZE.y)));
        window.setTitle("Loopwright");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(false);
    }
}
