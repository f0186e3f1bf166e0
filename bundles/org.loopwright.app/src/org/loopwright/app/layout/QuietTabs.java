package org.loopwright.app.layout;

import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;

/**
 * Paints tabs as SWT does, without two of its costs. SWT measures a pane's tool bar while it paints a tab, and on GTK
 * measuring a tool bar asks for another paint, so the window would never rest. SWT also paints the whole row of tabs
 * when only the content has changed, as a plot does at each move of a slider.
 */
final class QuietTabs extends CTabFolderRenderer {
    /** Gives the size that a composite has, without asking its children. */
    private static final Layout AS_IT_IS = new Layout() {
        @Override
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flushCache) {
            return composite.getSize();
        }

        @Override
        protected void layout(Composite composite, boolean flushCache) {
            // Nothing moves during a paint.
        }
    };

    QuietTabs(CTabFolder folder) {
        super(folder);
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        if (parent.getTopRight() instanceof Composite tools) {
            Layout layout = tools.getLayout();
            tools.setLayout(AS_IT_IS);
            try {
                drawIfDamaged(part, state, bounds, gc);
            } finally {
                tools.setLayout(layout);
            }
        } else {
            drawIfDamaged(part, state, bounds, gc);
        }
    }

    private void drawIfDamaged(int part, int state, Rectangle bounds, GC gc) {
        Rectangle damaged = gc.getClipping();
        if (part == PART_BODY || !damaged.intersection(parent.getClientArea()).equals(damaged)) {
            super.draw(part, state, bounds, gc);
        }
    }
}
