package org.loopwright.editor.paint;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Theme;

/** The theme in which the window paints drawings. The application sets it; use it on the UI thread. */
public final class Appearance {
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();
    private static Theme theme = Theme.LIGHT;

    private Appearance() {}

    public static Theme theme() {
        return theme;
    }

    public static void setTheme(Theme newTheme) {
        if (theme != newTheme) {
            theme = newTheme;
            LISTENERS.forEach(Runnable::run);
        }
    }

    /** The colour of an ink in the present theme. It needs no disposal. */
    public static Color color(Ink ink) {
        int rgb = theme.rgb(ink);
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Gives a control an ink as its background, and keeps the workbench's style sheet from changing its colours. */
    public static void fixBackground(Control control, Ink ink) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(color(ink));
    }

    /** Calls the listener after each change of theme for as long as the control exists. */
    public static void onChange(Control control, Runnable listener) {
        LISTENERS.add(listener);
        control.addDisposeListener(event -> LISTENERS.remove(listener));
    }
}
