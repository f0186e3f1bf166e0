package org.loopwright.app.files;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Opens the files that are dropped on the window. */
public final class FileDrop extends DropTargetAdapter {
    public static void installOn(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        dropAccept(event);
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dropAccept(event);
    }

    @Override
    public void dropAccept(DropTargetEvent event) {
        // After a move, the file manager would delete the file.
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
            Opener.open(Arrays.stream(names).map(Path::of).toList());
        }
    }
}
