package org.loopwright.views.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What the window remembers between runs. A change is written at once, so that it outlives a killed process. */
public final class WindowSettings {
    private static final String NODE = "org.loopwright";

    private WindowSettings() {}

    public static String get(String key, String fallback) {
        return node().get(key, fallback);
    }

    public static void put(String key, String value) {
        if (value.equals(node().get(key, null))) {
            return;
        }
        node().put(key, value);
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(WindowSettings.class).warn("The settings cannot be saved", e);
        }
    }

    public static List<Path> paths(String key) {
        return get(key, "").lines().map(Path::of).toList();
    }

    public static void putPaths(String key, List<Path> paths) {
        put(key, paths.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }
}
