package org.loopwright.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The first layout of the window. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.loopwright.app.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.75f, layout.getEditorArea());
        details.addView(IPageLayout.ID_PROP_SHEET);
        details.addView(IPageLayout.ID_OUTLINE);
    }
}
