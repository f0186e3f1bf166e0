package org.loopwright.views.support;

import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps old messages out of the status line. The workbench holds a message for each part, and would show it again
 * whenever the part is activated.
 */
public final class StatusMessages implements IPartListener2 {
    private static final int LIFE_MILLIS = 10_000;
    private static Runnable expiry = () -> {};

    /** Shows a message for a few seconds, or until another part is activated. */
    static void show(IWorkbenchPart part, String message) {
        Display display = Display.getCurrent();
        display.timerExec(-1, expiry);
        expiry = () -> {
            if (!PlatformUI.getWorkbench().isClosing() && MainWindow.page().getActivePart() == part) {
                lineOf(part).ifPresent(line -> line.setMessage(null));
            }
        };
        display.timerExec(LIFE_MILLIS, expiry);
        lineOf(part).ifPresent(line -> line.setMessage(message));
    }

    @Override
    public void partDeactivated(IWorkbenchPartReference reference) {
        lineOf(reference.getPart(false)).ifPresent(line -> {
            line.setMessage(null);
            line.setErrorMessage(null);
        });
    }

    private static Optional<IStatusLineManager> lineOf(IWorkbenchPart part) {
        IActionBars bars = part instanceof IViewPart view
                ? view.getViewSite().getActionBars()
                : part instanceof IEditorPart editor ? editor.getEditorSite().getActionBars() : null;
        return Optional.ofNullable(bars).map(IActionBars::getStatusLineManager);
    }
}
