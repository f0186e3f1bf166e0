package org.loopwright.editor.workbench;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Scene;

/** The whole page in small, with a frame round the part in view. Pressing or dragging moves the view. */
final class Thumbnail extends Canvas {
    private static final double MARGIN = 8;
    private static final double GREATEST_SCALE = 0.5;

    private final DiagramViewer viewer;
    /** Kept because the frame moves far more often than the diagram changes. */
    private @Nullable Image picture;

    private Box bounds = new Box(0, 0, 1, 1);

    Thumbnail(Composite parent, DiagramViewer viewer) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, this::lookAt);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                lookAt(event);
            }
        });
        addListener(SWT.Resize, event -> refresh());
        addDisposeListener(event -> dropPicture());
        Appearance.onChange(this, this::refresh);
        viewer.camera().onChange(this, this::redraw);
    }

    /** Paints the diagram anew. */
    void refresh() {
        dropPicture();
        redraw();
    }

    private void dropPicture() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }

    private double scale() {
        double fitting =
                Math.min((getSize().x - 2 * MARGIN) / bounds.width(), (getSize().y - 2 * MARGIN) / bounds.height());
        return Math.max(1e-3, Math.min(GREATEST_SCALE, fitting));
    }

    private PagePoint origin() {
        return new PagePoint(getSize().x / 2.0, getSize().y / 2.0)
                .minus(bounds.centre().times(scale()));
    }

    private void lookAt(Event event) {
        viewer.camera()
                .centreOn(Positions.stored(
                        new PagePoint(event.x, event.y).minus(origin()).times(1 / scale())));
    }

    private void paint(GC gc) {
        if (picture == null) {
            Scene scene = viewer.session().sheet().scene();
            bounds = scene.bounds().grown(1);
            ImageGcDrawer drawer = (image, width, height) -> {
                image.setBackground(Appearance.color(Ink.PAPER));
                image.fillRectangle(0, 0, width, height);
                SwtSurface.paint(image, scene.drawing(), origin().x(), origin().y(), scale());
            };
            picture = new Image(getDisplay(), drawer, Math.max(1, getSize().x), Math.max(1, getSize().y));
        }
        gc.drawImage(picture, 0, 0);
        if (viewer.session().sheet().diagram().elements().isEmpty()) {
            return;
        }
        Pen pen = Pen.solid(Ink.SELECTION, 1 / scale());
        SwtSurface.paint(
                gc,
                Drawing.of(new Mark.Stroke(Outline.rectangle(viewer.camera().view()), pen)),
                origin().x(),
                origin().y(),
                scale());
    }
}
