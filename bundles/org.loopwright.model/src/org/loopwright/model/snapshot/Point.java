package org.loopwright.model.snapshot;

/** A place on the page, in pixels at 100 % zoom; y grows downwards. */
public record Point(int x, int y) {

    public Point translate(int dx, int dy) {
        return new Point(x + dx, y + dy);
    }
}
