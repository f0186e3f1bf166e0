package org.loopwright.app.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.views.support.MainWindow;

/** File > Close. Unlike the workbench's own handler, it also works while a view has the focus. */
public final class CloseHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        OpenDocuments.checkSources();
        MainWindow.page().closeEditor(MainWindow.page().getActiveEditor(), true);
        return null;
    }
}
