package org.loopwright.views.support;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;

/** The system's font in the sizes that the window uses. The registry disposes of them. */
public final class WindowFonts {
    private static final String SMALL = "org.loopwright.small";

    private WindowFonts() {}

    /** One point below the dialog font, for tabs and notes. */
    public static Font small() {
        if (!JFaceResources.getFontRegistry().hasValueFor(SMALL)) {
            JFaceResources.getFontRegistry()
                    .put(
                            SMALL,
                            JFaceResources.getDialogFontDescriptor()
                                    .increaseHeight(-1)
                                    .getFontData());
        }
        return JFaceResources.getFont(SMALL);
    }
}
