package org.loopwright.io.report.pdf;

/**
 * The size of a page, in the pixels in which diagrams are drawn. A slide is a small paper at a large scale.
 *
 * @param scale points for each pixel
 */
public record Paper(double width, double height, double margin, double scale) {
    /** At this scale the formulas of a diagram are about 10 pt. */
    private static final double PRINT = 0.6;

    public static final Paper A4 = new Paper(595.28 / PRINT, 841.89 / PRINT, 56 / PRINT, PRINT);

    double lineWidth() {
        return width - 2 * margin;
    }

    double textHeight() {
        return height - 2 * margin;
    }
}
