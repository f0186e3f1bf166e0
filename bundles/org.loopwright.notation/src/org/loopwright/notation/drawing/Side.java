package org.loopwright.notation.drawing;

/** A side of a symbol, and the direction in which a wire leaves it there. */
public enum Side {
    RIGHT(1, 0),
    BOTTOM(0, 1),
    LEFT(-1, 0),
    TOP(0, -1);

    private final PagePoint outward;

    Side(int dx, int dy) {
        outward = new PagePoint(dx, dy);
    }

    /** The side that a vector points to most. */
    public static Side of(PagePoint vector) {
        if (Math.abs(vector.x()) >= Math.abs(vector.y())) {
            return vector.x() >= 0 ? RIGHT : LEFT;
        }
        return vector.y() > 0 ? BOTTOM : TOP;
    }

    public PagePoint outward() {
        return outward;
    }

    public boolean isHorizontal() {
        return this == RIGHT || this == LEFT;
    }

    public Side opposite() {
        return of(outward.times(-1));
    }
}
