package org.loopwright.app.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** File > New; the command's parameter names the {@link Template}. */
public final class NewHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Template.valueOf(event.getParameter("template")).open();
        return null;
    }
}
