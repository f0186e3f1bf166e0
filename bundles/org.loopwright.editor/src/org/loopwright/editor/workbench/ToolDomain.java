package org.loopwright.editor.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;

/** An edit domain on a session's command stack, which tells the palette when the tool changes. */
final class ToolDomain extends DefaultEditDomain {
    private @Nullable List<Runnable> listeners;

    ToolDomain(IEditorPart editor, CommandStack stack) {
        super(editor);
        listeners = new ArrayList<>();
        setCommandStack(stack);
    }

    void onToolChange(Runnable listener) {
        Objects.requireNonNull(listeners).add(listener);
    }

    @Override
    public void setActiveTool(Tool tool) {
        super.setActiveTool(tool);
        // The constructor of the superclass sets a tool too.
        if (listeners != null) {
            listeners.forEach(Runnable::run);
        }
    }
}
