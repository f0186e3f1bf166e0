package org.loopwright.io.foreign.sheet;

import org.loopwright.model.snapshot.Point;

/** Where a foreign block lies, in the coordinates of its file, and which way its signals run. */
public record Frame(Point centre, int width, int height, Facing facing) {
    /** How far outside its block a port lies. */
    private static final int PORT_LENGTH = 5;

    /** The directions, clockwise on the screen. */
    public enum Facing {
        RIGHT,
        DOWN,
        LEFT,
        UP;

        /** For a block that is turned clockwise by some degrees, and perhaps mirrored. */
        public static Facing of(int degrees, boolean mirrored) {
            return values()[Math.floorMod(Math.round(degrees / 90f) + (mirrored ? 2 : 0), 4)];
        }

        public boolean isHorizontal() {
            return this == RIGHT || this == LEFT;
        }
    }

    /** A frame without size. */
    public static Frame at(Point point) {
        return new Frame(point, 0, 0, Facing.RIGHT);
    }

    /** Where one of the {@code count} ports of a side lies, counted from the top or the left. */
    public Point port(int index, int count, boolean output) {
        boolean horizontal = facing.isHorizontal();
        int along = ((horizontal ? width : height) / 2 + PORT_LENGTH)
                * (output == (facing == Facing.RIGHT || facing == Facing.DOWN) ? 1 : -1);
        int across = (int) ((long) (horizontal ? height : width) * (2 * index + 1 - count) / (2 * Math.max(1, count)));
        return horizontal ? centre.translate(along, across) : centre.translate(across, along);
    }
}
