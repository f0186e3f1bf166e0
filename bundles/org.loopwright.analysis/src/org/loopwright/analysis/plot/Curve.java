package org.loopwright.analysis.plot;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A line through points; a NaN breaks it.
 *
 * @param name for the legend, the read-out and CSV; curves with one name share a legend entry, and a grid curve shows
 *     its name beside its first visible point
 * @param colour an index into the renderer's palette, from 0
 * @param arrows whether arrowheads show the direction from the first point to the last
 * @param trace the quantity that runs along the curve, such as frequency on a Nyquist plot
 */
public record Curve(
        String name,
        double[] x,
        double[] y,
        Style style,
        int colour,
        boolean arrows,
        @Nullable Trace trace) implements Layer {
    /** How a curve is drawn. */
    public enum Style {
        /** The result itself. */
        SOLID,
        /** A companion: an asymptote, a mirror image, the reference input. */
        DASHED,
        /** A thin grey contour in the background, left out of the legend, the read-out, CSV and the automatic range. */
        GRID,
        /** A stem from zero up to each point: a sampled signal. */
        STEMS,
        /** Each value held until the next point. */
        STAIRS
    }

    /** A third quantity with one value for each point of a curve. */
    public record Trace(String name, String unit, double[] values) {}

    /** Checks that the arrays are equally long. */
    public Curve {
        if (x.length != y.length || trace != null && trace.values().length != x.length) {
            throw new IllegalArgumentException("The arrays of curve \"" + name + "\" differ in length");
        }
    }

    /** Returns a solid line in the first colour. */
    public static Curve of(String name, double[] x, double[] y) {
        return new Curve(name, x, y, Style.SOLID, 0, false, null);
    }

    /** Returns this curve in another style. */
    public Curve styled(Style newStyle) {
        return new Curve(name, x, y, newStyle, colour, arrows, trace);
    }

    /** Returns this curve in another colour of the palette. */
    public Curve coloured(int index) {
        return new Curve(name, x, y, style, index, arrows, trace);
    }

    /** Returns this curve with direction arrows. */
    public Curve withArrows() {
        return new Curve(name, x, y, style, colour, true, trace);
    }

    /** Returns this curve with a quantity that runs along it. */
    public Curve along(String quantity, String unit, double[] values) {
        return new Curve(name, x, y, style, colour, arrows, new Trace(quantity, unit, values));
    }
}
