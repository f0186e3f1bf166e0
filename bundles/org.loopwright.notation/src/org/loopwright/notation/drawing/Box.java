package org.loopwright.notation.drawing;

import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;

/** An upright rectangle, in pixels at 100 % zoom. */
public record Box(double x, double y, double width, double height) {

    public static Box around(PagePoint centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    /** The box with these opposite corners. */
    public static Box between(PagePoint a, PagePoint b) {
        return new Box(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public static Box of(Rectangle2D rectangle) {
        return new Box(rectangle.getX(), rectangle.getY(), rectangle.getWidth(), rectangle.getHeight());
    }

    /** The smallest box that holds them all, or an empty one at the origin if there are none. */
    public static Box enclosing(Stream<Box> boxes) {
        return boxes.reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public PagePoint centre() {
        return new PagePoint(x + width / 2, y + height / 2);
    }

    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box moved(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    /** Whether the point is inside or on the edge. */
    public boolean contains(PagePoint point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    /** Whether no part of another box lies outside this one. */
    public boolean encloses(Box other) {
        return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
    }

    /** Whether the boxes overlap; touching edges do not count. A box of no width or height stands for a line. */
    public boolean intersects(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public Rectangle2D shape() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
