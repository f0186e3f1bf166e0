package org.loopwright.views.support;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Widget;
import org.loopwright.analysis.result.FrequencyUnit;

/** The window's one choice between rad/s and Hz. */
public final class FrequencySetting {
    private static final String KEY = "hertz";
    private static final List<Runnable> LISTENERS = new ArrayList<>();

    private FrequencySetting() {}

    public static boolean isHertz() {
        return Boolean.parseBoolean(WindowSettings.get(KEY, "false"));
    }

    public static FrequencyUnit unit() {
        return isHertz() ? FrequencyUnit.HERTZ : FrequencyUnit.RADIANS_PER_SECOND;
    }

    /** A menu item that shows the choice and changes it. */
    public static IAction toggle() {
        return Actions.toggle("Frequencies in &Hz", isHertz(), hertz -> {
            WindowSettings.put(KEY, String.valueOf(hertz));
            List.copyOf(LISTENERS).forEach(Runnable::run);
        });
    }

    /** Runs code after each change, for as long as a widget exists. */
    public static void onChange(Widget owner, Runnable code) {
        LISTENERS.add(code);
        owner.addDisposeListener(event -> LISTENERS.remove(code));
    }
}
