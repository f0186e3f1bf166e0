package org.loopwright.editor.paint;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.drawing.Surface;

/**
 * Paints drawings on a graphics context as antialiased paths, under the scaling and translation that the context has
 * when the surface is made. Upright lines are fitted to the screen's pixels, and small shapes move with them.
 */
public final class SwtSurface implements Surface {
    /** Shapes up to this size, such as arrow heads and junctions, sit on lines and follow their fitting. */
    private static final double SMALL = 50;
    /** Lettering of fewer device pixels than this cannot be read, and is shown as a line. */
    private static final double LEGIBLE = 3;

    private final GC gc;
    private final PixelGrid grid;
    private int linePixels;

    public SwtSurface(GC gc) {
        this.gc = gc;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_WINDING);
        float[] matrix = new float[6];
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        transform.getElements(matrix);
        transform.dispose();
        double density = Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100) / 100.0;
        grid = new PixelGrid(matrix[0], density, matrix[4], matrix[5]);
        linePixels = grid.pixels(1);
    }

    /** Paints a drawing at a scale, with its origin at the given point of the context. */
    public static void paint(GC gc, Drawing drawing, double x, double y, double scale) {
        Transform before = new Transform(gc.getDevice());
        Transform placed = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(placed);
            placed.translate((float) x, (float) y);
            placed.scale((float) scale, (float) scale);
            gc.setTransform(placed);
            drawing.paintOn(new SwtSurface(gc));
        } finally {
            gc.setTransform(before);
            placed.dispose();
            before.dispose();
        }
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        boolean upright = PixelGrid.isUpright(outline);
        boolean solid = pen.dashes().isEmpty();
        linePixels = grid.pixels(pen.width());
        // The excess keeps SWT's own rounding of the width, below, off the boundary.
        double width = 1.001 * (upright ? grid.width(linePixels) : pen.width());
        gc.setForeground(Appearance.color(pen.ink()));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_FLAT,
                SWT.JOIN_MITER,
                solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                solid ? null : pen.dashArray(),
                0,
                Pen.MITRE_LIMIT));
        // SWT moves lines of odd width by half a point, but not the areas that they meet.
        double swtOffset = (int) (width * grid.scale()) % 2 * 0.5 / grid.scale();
        Path path = fitted(outline, upright, -swtOffset);
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        fillAndDispose(fitted(outline, PixelGrid.isUpright(outline), 0), ink);
    }

    @Override
    public void label(Lettering lettering, Point origin, Ink ink) {
        if (lettering.size() * grid.scale() * grid.density() < LEGIBLE) {
            Point middle = origin.plus(0, (lettering.descent() - lettering.ascent()) / 2);
            stroke(Outline.polyline(List.of(middle, middle.plus(lettering.width(), 0))), Pen.solid(Ink.GUIDE, 1));
        } else {
            double baseline = grid.y(origin.y(), 0);
            fillAndDispose(pathOf(lettering.outline(), x -> x + origin.x(), y -> y + baseline), ink);
        }
    }

    /** Paints a dot of one point wherever both coordinates are multiples of the pitch. */
    public void dots(Box area, double pitch, Ink ink) {
        float size = (float) grid.width((int) Math.round(grid.density()));
        Path path = new Path(gc.getDevice());
        for (double y = Math.floor(area.y() / pitch) * pitch; y <= area.bottom(); y += pitch) {
            for (double x = Math.floor(area.x() / pitch) * pitch; x <= area.right(); x += pitch) {
                path.addRectangle((float) grid.x(x, 0), (float) grid.y(y, 0), size, size);
            }
        }
        fillAndDispose(path, ink);
    }

    private void fillAndDispose(Path path, Ink ink) {
        gc.setBackground(Appearance.color(ink));
        gc.fillPath(path);
        path.dispose();
    }

    private Path fitted(Outline outline, boolean upright, double offset) {
        if (upright) {
            return pathOf(outline, x -> grid.x(x, linePixels) + offset, y -> grid.y(y, linePixels) + offset);
        }
        Box box = outline.bounds();
        Point centre = box.centre();
        boolean small = box.width() <= SMALL && box.height() <= SMALL;
        double dx = offset + (small ? grid.x(centre.x(), linePixels) - centre.x() : 0);
        double dy = offset + (small ? grid.y(centre.y(), linePixels) - centre.y() : 0);
        return pathOf(outline, x -> x + dx, y -> y + dy);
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
