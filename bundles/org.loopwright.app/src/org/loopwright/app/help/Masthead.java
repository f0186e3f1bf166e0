package org.loopwright.app.help;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/** The logo, the name and what the application is for. */
final class Masthead extends Canvas {
    static final String PURPOSE = "Draw a block diagram or a signal-flow graph, reduce it exactly, analyse it live.";

    private static final int MARGIN = 8;

    private final ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), this);
    private final Image logo = resources.create(logo());
    private final Font large = resources.create(
            JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).increaseHeight(9));

    Masthead(Composite parent) {
        super(parent, SWT.NO_FOCUS);
        addListener(SWT.Paint, event -> paint(event.gc));
        Appearance.onChange(this, this::redraw);
    }

    static ImageDescriptor logo() {
        return ResourceLocator.imageDescriptorFromBundle(Masthead.class, "icons/loopwright.svg")
                .orElseThrow();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(0, logo.getBounds().height + 2 * MARGIN);
    }

    private void paint(GC gc) {
        int left = logo.getBounds().width + 3 * MARGIN;
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        gc.drawImage(logo, MARGIN, MARGIN);
        gc.setForeground(Appearance.color(Ink.MUTED));
        gc.drawText(PURPOSE, left, getSize().y / 2 + MARGIN);
        gc.setFont(large);
        gc.setForeground(Appearance.color(Ink.TEXT));
        gc.drawText("Loopwright", left, getSize().y / 2 + MARGIN / 2 - gc.textExtent("L").y);
    }
}
