package org.loopwright.views.base;

import java.util.Arrays;
import org.loopwright.model.scope.Expansion;
import org.loopwright.views.support.WindowSettings;

/** A remembered choice among names, expressions and values. */
public record ExpansionSetting(String key, Expansion fallback) {
    public Expansion get() {
        String name = WindowSettings.get(key, "");
        return Arrays.stream(Expansion.values())
                .filter(expansion -> expansion.name().equals(name))
                .findFirst()
                .orElse(fallback);
    }

    public void set(Expansion expansion) {
        WindowSettings.put(key, expansion.name());
    }
}
