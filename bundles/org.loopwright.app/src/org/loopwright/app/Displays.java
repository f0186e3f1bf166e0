package org.loopwright.app;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.loopwright.app.files.BundledFolder;

/** Connects to the screen. */
public final class Displays {
    private Displays() {}

    public static Display create() {
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // With no desktop session to join, SWT would complain on the terminal.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        // By default a disabled icon turns pale, which stands out in the dark theme.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        BundledFolder.CSS
                .path()
                .ifPresent(folder -> System.setProperty(
                        "org.eclipse.swt.internal.gtk.cssFile",
                        folder.resolve("gtk.css").toString()));
        return PlatformUI.createDisplay();
    }
}
