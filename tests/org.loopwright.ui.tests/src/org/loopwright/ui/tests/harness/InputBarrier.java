package org.loopwright.ui.tests.harness;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.eclipse.swt.widgets.Display;

/**
 * Knows which input the window has handled. It sees each event on its way from GDK to SWT, so also those for menus,
 * native dialogs and drags.
 *
 * <p>An idle event loop proves nothing, as GTK holds events back while it paints a frame. It keeps their order, though,
 * so the arrival of a marker that went through the X server does. A button press alone can come later than the marker,
 * because the window manager sees it first; so presses are counted.
 */
final class InputBarrier {
    private static final int GDK_BUTTON_PRESS = 4;
    private static final int GDK_KEY_PRESS = 8;
    private static final int GDK_PROPERTY_NOTIFY = 16;
    private static final int GDK_PROPERTY_CHANGE_MASK = 1 << 16;
    private static final int GTK_WINDOW_POPUP = 1;

    private final Display display;
    private final Method dispatch;

    /** Set while SWT puts events aside, to have them delivered again. */
    private final Field puttingAside;

    private volatile int buttonPresses;
    private volatile int keyPresses;
    private long awaitedMarker;

    /** Starts to watch the events, on the user-interface thread. */
    InputBarrier(Display display) throws ReflectiveOperationException {
        this.display = display;
        dispatch = Display.class.getDeclaredMethod("eventProc", long.class, long.class);
        puttingAside = Display.class.getDeclaredField("dispatchEvents");
        dispatch.setAccessible(true);
        puttingAside.setAccessible(true);
        Class<?> type = Gtk.internalClass("Callback");
        Object callback =
                type.getConstructor(Object.class, String.class, int.class).newInstance(this, "onEvent", 2);
        Gtk.call("gdk_event_handler_set", type.getMethod("getAddress").invoke(callback), 0L, 0L);
    }

    /** Sends input with this many presses of mouse buttons, and returns once it is handled. */
    void afterButtons(int presses, Runnable input) {
        int wanted = buttonPresses + presses;
        input.run();
        Wait.until("the mouse button to reach one of our windows", () -> buttonPresses >= wanted);
        pass();
    }

    /** Sends input with this many key presses once we have the keyboard, and returns once it is handled. */
    void afterKeys(int presses, Runnable input) {
        Wait.until("one of our windows to have the keyboard", Desktop::weHaveTheKeyboard);
        int wanted = keyPresses + presses;
        input.run();
        Wait.until("the keys to reach one of our windows", () -> keyPresses >= wanted);
        pass();
    }

    /** Returns once each event so far is handled, or its handler waits in a dialog, and what it queued has run. */
    void pass() {
        long marker = Ui.call(() -> {
            long window = Gtk.pointer("gtk_window_new", GTK_WINDOW_POPUP);
            Gtk.call("gtk_widget_realize", window);
            awaitedMarker = Gtk.pointer("gtk_widget_get_window", window);
            Gtk.call("gdk_window_set_events", awaitedMarker, GDK_PROPERTY_CHANGE_MASK);
            Gtk.call("gtk_window_set_title", window, "Marker");
            return window;
        });
        Wait.until("the window to handle its events", () -> awaitedMarker == 0);
        Ui.run(() -> Gtk.call("gtk_widget_destroy", marker));
    }

    /** Called by GDK. */
    long onEvent(long event, long data) throws IllegalAccessException {
        if (puttingAside.get(display) == null) {
            int type = (Integer) Gtk.call("gdk_event_get_event_type", event);
            if (type == GDK_BUTTON_PRESS) {
                buttonPresses++;
            } else if (type == GDK_KEY_PRESS) {
                keyPresses++;
            } else if (type == GDK_PROPERTY_NOTIFY && Gtk.pointer("gdk_event_get_window", event) == awaitedMarker) {
                awaitedMarker = 0;
            }
        }
        return (Long) Gtk.invoke(dispatch, display, event, data);
    }
}
