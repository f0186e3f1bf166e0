package org.loopwright.app;

import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.loopwright.app.files.FileDrop;
import org.loopwright.app.layout.WindowLayout;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.PartEvents;
import org.loopwright.views.support.WindowSettings;

/** Sets up the main window, and keeps the active file's name in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Loopwright";

    /** On a screen no wider than this, the first window fills it. */
    private static final int WIDEST_FILLED_SCREEN = 1920;

    private static final double FIRST_SHARE = 0.85;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point((int) (FIRST_SHARE * screen.width), (int) (FIRST_SHARE * screen.height)));
        window.setTitle(NAME);
        window.setShowCoolBar(true);
        // The status line shares the row of the tool bar.
        window.setShowStatusLine(false);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(false);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (WindowSettings.get(WindowLayout.SIZED, "").isEmpty() && screen.width <= WIDEST_FILLED_SCREEN) {
            shell.setMaximized(true);
        }
        FileDrop.installOn(shell);
        WindowLayout.installOn(getWindowConfigurer().getWindow(), (StatusLineManager)
                getWindowConfigurer().getActionBarConfigurer().getStatusLineManager());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        AfterEvent retitle =
                new AfterEvent(getWindowConfigurer().getWindow().getShell(), () -> retitle(page.getActiveEditor()));
        IPropertyListener onRename = (part, property) -> retitle.run();
        page.addPartListener(new PartEvents(() -> {
            IEditorPart editor = page.getActiveEditor();
            if (editor != null) {
                editor.addPropertyListener(onRename);
            }
            retitle.run();
        }));
    }

    @Override
    public void postWindowClose() {
        // From now on the workbench restores the size that the user left.
        WindowSettings.put(WindowLayout.SIZED, "true");
    }

    private void retitle(IEditorPart editor) {
        getWindowConfigurer()
                .setTitle(editor == null ? NAME : (editor.isDirty() ? "*" : "") + editor.getTitle() + " – " + NAME);
    }
}
