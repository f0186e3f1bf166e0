package org.loopwright.app.layout;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Switches to the task layout that the command's parameter names. */
public final class LayoutHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        TaskLayout.valueOf(event.getParameter("task")).choose();
        return null;
    }
}
