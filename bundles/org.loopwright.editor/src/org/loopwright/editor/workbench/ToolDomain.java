package org.loopwright.editor.workbench;

import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;

/** An edit domain on a session's command stack, which tells the palette when the tool changes. */
final class ToolDomain extends DefaultEditDomain {
    private @Nullable Runnable listener;

    ToolDomain(IEditorPart editor, CommandStack stack) {
        super(editor);
        setCommandStack(stack);
    }

    void onToolChange(Runnable newListener) {
        listener = newListener;
    }

    @Override
    public void setActiveTool(Tool tool) {
        super.setActiveTool(tool);
        if (listener != null) {
            listener.run();
        }
    }
}
