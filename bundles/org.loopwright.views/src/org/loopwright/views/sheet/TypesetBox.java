package org.loopwright.views.sheet;

import org.eclipse.swt.graphics.GC;

/** Content that has been broken into lines and is ready to paint. */
public record TypesetBox(int width, int height, Painter painter) {
    /** Paints content with its top left corner at a point. */
    @FunctionalInterface
    public interface Painter {
        void paint(GC gc, int x, int y);
    }
}
