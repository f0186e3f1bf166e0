package org.loopwright.editor.tools;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;

/** The editor's settings that last from one start to the next. */
public final class CanvasOptions {
    private static final String GRID = "grid";
    private static final String GAINS = "gains";

    private CanvasOptions() {}

    /** Whether the grid is shown, and elements snap to it. */
    public static boolean showsGrid() {
        return store().getBoolean(GRID, true);
    }

    public static void showGrid(boolean shown) {
        store().putBoolean(GRID, shown);
    }

    /** Gives a new editor the choice among names, expressions and values that was made last, and remembers its own. */
    public static void rememberGains(DiagramSession session) {
        String last = store().get(GAINS, "");
        Stream.of(Expansion.values()).filter(each -> each.name().equals(last)).forEach(session::showGains);
        session.addListener(change -> {
            if (change == DiagramSession.Change.VIEW) {
                store().put(GAINS, session.expansion().name());
            }
        });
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
