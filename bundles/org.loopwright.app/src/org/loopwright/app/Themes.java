package org.loopwright.app;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.views.support.WindowSettings;

/** Switches between the light and the dark theme. Until the user chooses, the desktop's is followed. */
final class Themes {
    private static final String KEY = "darkTheme";

    private Themes() {}

    static void restore() {
        boolean system = Display.isSystemDarkTheme();
        boolean dark = Boolean.parseBoolean(WindowSettings.get(KEY, String.valueOf(system)));
        if (dark || system) {
            apply(dark);
        }
    }

    static void choose(boolean dark) {
        WindowSettings.put(KEY, String.valueOf(dark));
        apply(dark);
    }

    private static void apply(boolean dark) {
        try {
            // SWT has this switch on every platform, but not as API.
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ILog.of(Themes.class).warn("Menus and buttons keep the desktop's theme", e);
        }
        Appearance.setTheme(dark ? Theme.DARK : Theme.LIGHT);
    }
}
