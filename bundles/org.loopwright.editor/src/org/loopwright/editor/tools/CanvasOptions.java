package org.loopwright.editor.tools;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;

/** The editor's settings that last from one start to the next. */
public final class CanvasOptions {
    private static final String GRID = "grid";

    private CanvasOptions() {}

    /** Whether the grid is shown, and elements snap to it. */
    public static boolean showsGrid() {
        return store().getBoolean(GRID, true);
    }

    public static void showGrid(boolean shown) {
        store().putBoolean(GRID, shown);
    }

    /** Calls the listener now, and after each change for as long as the control exists. */
    public static void follow(Control control, Runnable listener) {
        IEclipsePreferences.IPreferenceChangeListener relay = event -> listener.run();
        store().addPreferenceChangeListener(relay);
        control.addDisposeListener(event -> store().removePreferenceChangeListener(relay));
        listener.run();
    }

    private static IEclipsePreferences store() {
        return InstanceScope.INSTANCE.getNode("org.loopwright.editor");
    }
}
