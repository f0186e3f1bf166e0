package org.loopwright.editor.paint;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Surface;

/**
 * Paints drawings on a graphics context as antialiased paths. Upright lines are fitted to the screen's pixels, which
 * makes them sharp at any zoom and quick to paint, and small shapes move with them.
 */
public final class SwtSurface implements Surface {
    /** Shapes up to this size, such as arrow heads and junctions, sit on lines and follow their fitting. */
    private static final double SMALL = 50;
    /** Lettering of fewer device pixels than this cannot be read, and is shown as a line. */
    private static final double LEGIBLE = 3;
    /** Marks of fewer device pixels than this vanish in the line that they sit on. */
    private static final double VISIBLE = 1.5;

    private final GC gc;
    private final PixelGrid grid;
    private int linePixels;

    /** A surface at a scale, with its origin at the given point of the context. */
    public SwtSurface(GC gc, double x, double y, double scale) {
        this.gc = gc;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_WINDING);
        grid = new PixelGrid(scale, Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100) / 100.0, x, y);
        linePixels = grid.pixels(1);
    }

    /** Paints a drawing at a scale, with its origin at the given point of the context. */
    public static void paint(GC gc, Drawing drawing, double x, double y, double scale) {
        drawing.paintOn(new SwtSurface(gc, x, y, scale));
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        if (vanishes(outline.bounds())) {
            return;
        }
        boolean upright = PixelGrid.isUpright(outline);
        linePixels = grid.pixels(pen.width());
        float width = (float) (upright ? linePixels / grid.density() : pen.width() * grid.scale());
        float[] dashes = pen.dashArray();
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = (float) Math.max(1, dashes[i] * grid.scale());
        }
        boolean solid = dashes.length == 0;
        gc.setForeground(Appearance.color(pen.ink()));
        gc.setLineAttributes(new LineAttributes(
                width,
                SWT.CAP_FLAT,
                SWT.JOIN_MITER,
                solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                solid ? null : dashes,
                0,
                Pen.MITRE_LIMIT));
        // SWT moves lines of odd width by half a point, but not the areas that they meet.
        Path path = fitted(outline, upright, (int) width % 2 * -0.5);
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        if (!vanishes(outline.bounds())) {
            fillAndDispose(fitted(outline, PixelGrid.isUpright(outline), 0), ink);
        }
    }

    @Override
    public void label(Lettering lettering, PagePoint origin, Ink ink) {
        double pixels = lettering.size() * grid.scale() * grid.density();
        if (pixels < VISIBLE) {
            return;
        }
        if (pixels < LEGIBLE) {
            PagePoint middle = origin.plus(0, (lettering.descent() - lettering.ascent()) / 2);
            stroke(Outline.polyline(List.of(middle, middle.plus(lettering.width(), 0))), Pen.solid(Ink.GUIDE, 1));
        } else {
            double baseline = grid.fit(grid.y(origin.y()), 0);
            fillAndDispose(
                    pathOf(lettering.outline(), x -> grid.x(x + origin.x()), y -> baseline + y * grid.scale()), ink);
        }
    }

    /** Paints a dot of one point wherever both coordinates are multiples of the pitch. */
    public void dots(Box area, double pitch, Ink ink) {
        Path path = new Path(gc.getDevice());
        for (double y = Math.floor(area.y() / pitch) * pitch; y <= area.bottom(); y += pitch) {
            for (double x = Math.floor(area.x() / pitch) * pitch; x <= area.right(); x += pitch) {
                path.addRectangle((float) grid.fit(grid.x(x), 0), (float) grid.fit(grid.y(y), 0), 1, 1);
            }
        }
        fillAndDispose(path, ink);
    }

    private boolean vanishes(Box box) {
        return grid.scale() < 1 && Math.max(box.width(), box.height()) * grid.scale() * grid.density() < VISIBLE;
    }

    private void fillAndDispose(Path path, Ink ink) {
        gc.setBackground(Appearance.color(ink));
        gc.fillPath(path);
        path.dispose();
    }

    private Path fitted(Outline outline, boolean upright, double offset) {
        if (upright) {
            return pathOf(
                    outline,
                    x -> grid.fit(grid.x(x), linePixels) + offset,
                    y -> grid.fit(grid.y(y), linePixels) + offset);
        }
        Box box = outline.bounds();
        double centreX = grid.x(box.centre().x());
        double centreY = grid.y(box.centre().y());
        boolean small = box.width() <= SMALL && box.height() <= SMALL;
        double dx = offset + (small ? grid.fit(centreX, linePixels) - centreX : 0);
        double dy = offset + (small ? grid.fit(centreY, linePixels) - centreY : 0);
        return pathOf(outline, x -> grid.x(x) + dx, y -> grid.y(y) + dy);
    }

    private Path pathOf(Outline outline, DoubleUnaryOperator mapX, DoubleUnaryOperator mapY) {
        Path path = new Path(gc.getDevice());
        outline.trace(new PathTracer(path, mapX, mapY));
        return path;
    }

    /** Copies an outline into a path, mapping its coordinates. */
    private record PathTracer(Path path, DoubleUnaryOperator mapX, DoubleUnaryOperator mapY) implements Outline.Tracer {
        @Override
        public void moveTo(float x, float y) {
            path.moveTo(x(x), y(y));
        }

        @Override
        public void lineTo(float x, float y) {
            path.lineTo(x(x), y(y));
        }

        @Override
        public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
            path.cubicTo(x(x1), y(y1), x(x2), y(y2), x(x), y(y));
        }

        @Override
        public void close() {
            path.close();
        }

        private float x(float x) {
            return (float) mapX.applyAsDouble(x);
        }

        private float y(float y) {
            return (float) mapY.applyAsDouble(y);
        }
    }
}
