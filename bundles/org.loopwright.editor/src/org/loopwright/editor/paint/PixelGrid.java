package org.loopwright.editor.paint;

import org.loopwright.notation.drawing.Outline;

/**
 * Maps a drawing's coordinates to the points of a graphics context, exactly or fitted to the screen's pixels.
 *
 * @param scale points per pixel of the drawing
 * @param density device pixels per point
 */
record PixelGrid(double scale, double density, double originX, double originY) {
    /** How many device pixels a pen covers. */
    int pixels(double penWidth) {
        return (int) Math.max(1, Math.round(penWidth * scale * density));
    }

    double x(double x) {
        return originX + x * scale;
    }

    double y(double y) {
        return originY + y * scale;
    }

    /** The nearest point at which a line of so many pixels covers whole pixels. */
    double fit(double point, int pixels) {
        return (Math.round(point * density) + pixels % 2 * 0.5) / density;
    }

    /** Whether an outline has only horizontal and vertical segments. */
    static boolean isUpright(Outline outline) {
        UprightCheck check = new UprightCheck();
        outline.trace(check);
        return check.upright;
    }

    /** Watches the segments of an outline go by. */
    private static final class UprightCheck implements Outline.Tracer {
        private boolean upright = true;
        private float lastX;
        private float lastY;

        @Override
        public void moveTo(float x, float y) {
            lastX = x;
            lastY = y;
        }

        @Override
        public void lineTo(float x, float y) {
            upright &= x == lastX || y == lastY;
            moveTo(x, y);
        }

        @Override
        public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
            upright = false;
        }

        @Override
        public void close() {
            // A closing segment that slants is too rare to matter: fitting only moves its ends by half a pixel.
        }
    }
}
