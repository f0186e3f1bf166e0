package org.loopwright.notation.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable path that is equal to any other with the same segments. It is filled by the non-zero winding rule. */
public final class Outline {

    /** Receives the segments of an outline. */
    public interface Tracer {
        void moveTo(float x, float y);

        void lineTo(float x, float y);

        void cubicTo(float x1, float y1, float x2, float y2, float x, float y);

        void close();
    }

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    /** For each segment, its {@link PathIterator} type and then its coordinates. */
    private final float[] data;

    private final Box bounds;
    private final int hash;

    private Outline(float[] data, Box bounds) {
        this.data = data;
        this.bounds = bounds;
        this.hash = Arrays.hashCode(data);
    }

    public static Outline of(Shape shape) {
        float[] data = new float[32];
        float[] segment = new float[6];
        int size = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            if (size + segment.length >= data.length) {
                data = Arrays.copyOf(data, 2 * data.length);
            }
            int type = path.currentSegment(segment);
            data[size++] = type;
            System.arraycopy(segment, 0, data, size, COORDINATES[type]);
            size += COORDINATES[type];
        }
        return new Outline(Arrays.copyOf(data, size), Box.of(shape.getBounds2D()));
    }

    public static Outline rectangle(Box box) {
        return polygon(
                new PagePoint(box.x(), box.y()),
                new PagePoint(box.right(), box.y()),
                new PagePoint(box.right(), box.bottom()),
                new PagePoint(box.x(), box.bottom()));
    }

    public static Outline circle(PagePoint centre, double radius) {
        return of(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
    }

    public static Outline polyline(List<PagePoint> points) {
        return of(through(points));
    }

    public static Outline polygon(PagePoint... corners) {
        Path2D path = through(List.of(corners));
        path.closePath();
        return of(path);
    }

    private static Path2D through(List<PagePoint> points) {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, points.size() + 1);
        for (PagePoint point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.x(), point.y());
            } else {
                path.lineTo(point.x(), point.y());
            }
        }
        return path;
    }

    /** A box that holds the outline and the control points of its curves. */
    public Box bounds() {
        return bounds;
    }

    public boolean isEmpty() {
        return data.length == 0;
    }

    public Outline moved(double dx, double dy) {
        return transformed(AffineTransform.getTranslateInstance(dx, dy));
    }

    public Outline transformed(AffineTransform transform) {
        return of(transform.createTransformedShape(shape()));
    }

    /** Replays the segments. Quadratic curves arrive as the cubic ones that they equal. */
    public void trace(Tracer tracer) {
        for (int i = 0; i < data.length; i += 1 + COORDINATES[(int) data[i]]) {
            switch ((int) data[i]) {
                case PathIterator.SEG_MOVETO -> tracer.moveTo(data[i + 1], data[i + 2]);
                case PathIterator.SEG_LINETO -> tracer.lineTo(data[i + 1], data[i + 2]);
                case PathIterator.SEG_QUADTO ->
                    tracer.cubicTo(
                            (data[i - 2] + 2 * data[i + 1]) / 3,
                            (data[i - 1] + 2 * data[i + 2]) / 3,
                            (data[i + 3] + 2 * data[i + 1]) / 3,
                            (data[i + 4] + 2 * data[i + 2]) / 3,
                            data[i + 3],
                            data[i + 4]);
                case PathIterator.SEG_CUBICTO ->
                    tracer.cubicTo(data[i + 1], data[i + 2], data[i + 3], data[i + 4], data[i + 5], data[i + 6]);
                default -> tracer.close();
            }
        }
    }

    /** A new, modifiable copy for Java 2D. */
    public Path2D shape() {
        Path2D.Float path = new Path2D.Float(Path2D.WIND_NON_ZERO, data.length / 3 + 1);
        for (int i = 0; i < data.length; i += 1 + COORDINATES[(int) data[i]]) {
            switch ((int) data[i]) {
                case PathIterator.SEG_MOVETO -> path.moveTo(data[i + 1], data[i + 2]);
                case PathIterator.SEG_LINETO -> path.lineTo(data[i + 1], data[i + 2]);
                case PathIterator.SEG_QUADTO -> path.quadTo(data[i + 1], data[i + 2], data[i + 3], data[i + 4]);
                case PathIterator.SEG_CUBICTO ->
                    path.curveTo(data[i + 1], data[i + 2], data[i + 3], data[i + 4], data[i + 5], data[i + 6]);
                default -> path.closePath();
            }
        }
        return path;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline outline && hash == outline.hash && Arrays.equals(data, outline.data);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "Outline in " + bounds;
    }
}
