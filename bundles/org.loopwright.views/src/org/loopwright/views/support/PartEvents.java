package org.loopwright.views.support;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Reports every event after which another editor may be the active one, or other parts may be visible. */
public record PartEvents(Runnable listener) implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
        listener.run();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        listener.run();
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        listener.run();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        listener.run();
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        listener.run();
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        listener.run();
    }
}
