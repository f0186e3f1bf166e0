package org.loopwright.notation.drawing;

/** A point or a vector, in pixels at 100 % zoom; y grows downwards. */
public record PagePoint(double x, double y) {

    /** Adding zero turns -0.0 into 0.0, so that points that coincide are equal. */
    public PagePoint {
        x += 0.0;
        y += 0.0;
    }

    public PagePoint plus(double dx, double dy) {
        return new PagePoint(x + dx, y + dy);
    }

    public PagePoint plus(PagePoint other) {
        return plus(other.x, other.y);
    }

    public PagePoint minus(PagePoint other) {
        return plus(-other.x, -other.y);
    }

    public PagePoint times(double factor) {
        return new PagePoint(x * factor, y * factor);
    }

    public double dot(PagePoint other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(PagePoint other) {
        return minus(other).length();
    }

    /** This vector at length 1; the zero vector gives the one that points right. */
    public PagePoint unit() {
        double length = length();
        return length == 0 ? new PagePoint(1, 0) : new PagePoint(x / length, y / length);
    }

    /** This vector turned a quarter to the left as seen on the page: right becomes up. */
    public PagePoint left() {
        return new PagePoint(y, -x);
    }

    /** The point at this fraction of the way to another. */
    public PagePoint towards(PagePoint other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }
}
