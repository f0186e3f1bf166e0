package org.loopwright.notation.drawing;

/** Keeps Java 2D away from the display, which may be missing, unreachable or in use by SWT. */
public final class Headless {

    private Headless() {}

    /** Call this before the first use of a font or an image. A choice made on the command line is respected. */
    public static void ensure() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
}
