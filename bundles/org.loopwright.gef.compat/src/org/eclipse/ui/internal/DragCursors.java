package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursors that GEF 3.2 shows while its palette is dragged to the other side. The workbench no longer has them. */
public final class DragCursors {
    // GEF's class files hold these values inlined, so they cannot change.
    private static final int LEFT = 1;
    private static final int RIGHT = 2;

    private DragCursors() {}

    /** Returns a system cursor, which the caller must not dispose. */
    public static Cursor getCursor(int code) {
        int style =
                switch (code) {
                    case LEFT -> SWT.CURSOR_SIZEW;
                    case RIGHT -> SWT.CURSOR_SIZEE;
                    default -> SWT.CURSOR_NO;
                };
        return Display.getCurrent().getSystemCursor(style);
    }
}
