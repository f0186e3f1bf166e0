package org.loopwright.app;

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
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.PartEvents;
import org.loopwright.views.support.WindowSettings;

/** Sets up the main window, and keeps the active file's name in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Loopwright";
    private static final String SIZED = "windowSized";
    private static final Point FIRST_SIZE = new Point(1500, 920);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(FIRST_SIZE.x, screen.width), Math.min(FIRST_SIZE.y, screen.height)));
        window.setTitle(NAME);
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(false);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (WindowSettings.get(SIZED, "").isEmpty() && (screen.width < FIRST_SIZE.x || screen.height < FIRST_SIZE.y)) {
            shell.setMaximized(true);
        }
        FileDrop.installOn(shell);
        TabFolders.installOn(shell);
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
        WindowSettings.put(SIZED, "true");
    }

    private void retitle(IEditorPart editor) {
        getWindowConfigurer()
                .setTitle(editor == null ? NAME : (editor.isDirty() ? "*" : "") + editor.getTitle() + " – " + NAME);
    }
}
