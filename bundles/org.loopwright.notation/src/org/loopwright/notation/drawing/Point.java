package org.loopwright.notation.drawing;

/** A point or a vector, in pixels at 100 % zoom; y grows downwards. */
public record Point(double x, double y) {

    /** Adding zero turns -0.0 into 0.0, so that points that coincide are equal. */
    public Point {
        x += 0.0;
        y += 0.0;
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point plus(Point other) {
        return plus(other.x, other.y);
    }

    public Point minus(Point other) {
        return plus(-other.x, -other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** This vector at length 1; the zero vector gives the one that points right. */
    public Point unit() {
        double length = length();
        return length == 0 ? new Point(1, 0) : new Point(x / length, y / length);
    }

    /** This vector turned a quarter to the left as seen on the page: right becomes up. */
    public Point left() {
        return new Point(y, -x);
    }

    /** The point at this fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }
}
