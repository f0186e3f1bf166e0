package org.loopwright.notation.plot;

/**
 * Maps the values of an axis to pixels and back.
 *
 * @param from the pixel of the range's lower end; on a vertical axis it is the larger one
 * @param to the pixel of its upper end
 */
public record Scale(Range range, boolean logarithmic, double from, double to) {

    /** Ranges stay where ticks can be told apart and doubles do not overflow. */
    private static final double FINEST = 1e-9;

    private static final double LARGEST = 1e100;

    /** Not finite for a value that the axis cannot show, such as 0 on a logarithmic one. */
    public double pixel(double value) {
        return from + (to - from) * (warp(value) - warp(range.min())) / span();
    }

    public double value(double pixel) {
        return unwarp(warp(range.min()) + span() * (pixel - from) / (to - from));
    }

    /** The range after zooming about a pixel, in by a factor above 1. At the limits of zoom it stays as it is. */
    public Range zoomed(double pixel, double factor) {
        return between(pixel + (from - pixel) / factor, pixel + (to - pixel) / factor);
    }

    /** The range after the picture has been dragged by some pixels. */
    public Range panned(double pixels) {
        return between(from - pixels, to - pixels);
    }

    /** The range between two pixels, in either order; this range if that one could not be shown. */
    public Range between(double pixel, double other) {
        double a = value(pixel);
        double b = value(other);
        Range chosen = new Range(Math.min(a, b), Math.max(a, b));
        return canShow(chosen, logarithmic) ? chosen : range;
    }

    static boolean canShow(Range range, boolean logarithmic) {
        double size = Math.max(Math.abs(range.min()), Math.abs(range.max()));
        return size <= LARGEST
                && range.max() - range.min() > Math.max(FINEST * size, 1 / LARGEST)
                && (!logarithmic || range.min() >= 1 / LARGEST);
    }

    Scale with(Range other) {
        return new Scale(other, logarithmic, from, to);
    }

    double unitsPerPixel() {
        return span() / Math.abs(to - from);
    }

    private double span() {
        return warp(range.max()) - warp(range.min());
    }

    private double warp(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    private double unwarp(double value) {
        return logarithmic ? Math.pow(10, value) : value;
    }
}
