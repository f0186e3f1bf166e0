package org.loopwright.ui.tests.harness;

import java.util.Arrays;
import java.util.List;

/** What the window manager says of all windows, also those of other processes. Windows are named by their X ids. */
public final class Desktop {
    private static final long MOST_BYTES = 4096;

    private Desktop() {}

    /** Waits until other processes show this many windows, and the newest has the keyboard. */
    public static void awaitForeignWindows(int count) {
        Wait.until(count + " window(s) of another process, the newest with the keyboard", () -> {
            List<Long> foreign = windows("_NET_CLIENT_LIST").stream()
                    .filter(window -> ours(window) == 0)
                    .toList();
            return foreign.size() == count && windows("_NET_ACTIVE_WINDOW").contains(foreign.get(count - 1));
        });
    }

    /** False from the moment that a dialog closes until the window manager has passed the keyboard on. */
    static boolean weHaveTheKeyboard() {
        return windows("_NET_ACTIVE_WINDOW").stream()
                .map(Desktop::ours)
                .anyMatch(window -> window != 0 && isShown(window));
    }

    private static boolean isShown(long window) {
        long[] widget = new long[1];
        Gtk.call("gdk_window_get_user_data", window, widget);
        return widget[0] != 0 && Gtk.is("gtk_widget_get_mapped", widget[0]);
    }

    /** GDK's object for a window of this process, or else 0. */
    private static long ours(long window) {
        return Gtk.pointer("gdk_x11_window_lookup_for_display", Gtk.pointer("gdk_display_get_default"), window);
    }

    private static List<Long> windows(String property) {
        long root = Gtk.pointer("gdk_get_default_root_window");
        long name = Gtk.pointer("gdk_atom_intern", property, false);
        int[] bytes = new int[1];
        long[] data = new long[1];
        if (!Gtk.is("gdk_property_get", root, name, 0L, 0L, MOST_BYTES, 0, new long[1], new int[1], bytes, data)) {
            return List.of();
        }
        long[] windows = new long[bytes[0] / Long.BYTES];
        Gtk.call("memmove", windows, data[0], (long) bytes[0]);
        Gtk.call("g_free", data[0]);
        return Arrays.stream(windows).boxed().toList();
    }
}
