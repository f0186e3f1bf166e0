package org.loopwright.views.base;

import java.util.Arrays;
import org.loopwright.model.scope.Expansion;
import org.loopwright.views.support.Settings;

/** A remembered choice among names, expressions and values. */
public record ExpansionSetting(String key, Expansion fallback) {
    public Expansion get() {
        String name = Settings.get(key, "");
        return Arrays.stream(Expansion.values())
                .filter(expansion -> expansion.name().equals(name))
                .findFirst()
                .orElse(fallback);
    }

    public void set(Expansion expansion) {
        Settings.put(key, expansion.name());
    }
}
