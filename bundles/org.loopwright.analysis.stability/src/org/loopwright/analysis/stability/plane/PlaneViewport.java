package org.loopwright.analysis.stability.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;

/** The part of the complex plane that a plot shows at first. It is symmetric about the real axis. */
public record PlaneViewport(double left, double right, double top) {
    private static final int CIRCLE_POINTS = 180;

    /** The window round some points and the origin, or the unit circle, with a margin as a share of their extent. */
    public static PlaneViewport around(List<double[]> points, TimeBase time, double margin) {
        double reach = time.restPoint().doubleValue();
        double left = -reach;
        double right = reach;
        double top = reach;
        for (double[] point : points) {
            left = Math.min(left, point[0]);
            right = Math.max(right, point[0]);
            top = Math.max(top, Math.abs(point[1]));
        }
        double extent = Math.max(right - left, 2 * top);
        double pad = extent == 0 ? 1 : margin * extent;
        return new PlaneViewport(left - pad, right + pad, Math.max(top + pad / 2, (right - left + 2 * pad) / 4));
    }

    /** The distance from the origin to the farthest edge. */
    public double size() {
        return Math.max(top, Math.max(-left, right));
    }

    /** A plot of the layers over the axes and the stability boundary. */
    public Plot plot(String id, String title, TimeBase time, List<? extends Layer> layers) {
        List<Layer> all = new ArrayList<>(List.of(Guide.atY("", 0), Guide.atX("", 0)));
        if (time.boundary() == Boundary.UNIT_CIRCLE) {
            all.add(arc("Unit circle", 1, 0).styled(Curve.Style.DASHED).coloured(2));
        }
        all.addAll(layers);
        return Plot.complexPlane(
                id,
                title,
                Axis.linear("Real part of " + time.variable(), "").between(left, right),
                Axis.linear("Imaginary part", "").between(-top, top),
                all);
    }

    /** Adds a marker for each root, if there are any. */
    public static void mark(String name, List<Root> roots, Glyph glyph, int colour, List<Layer> layers) {
        List<Root> all = Root.repeated(roots);
        if (!all.isEmpty()) {
            layers.add(new Points(
                    name,
                    all.stream().mapToDouble(Root::re).toArray(),
                    all.stream().mapToDouble(Root::im).toArray(),
                    glyph,
                    colour));
        }
    }

    /** The arc round the origin from an angle above the real axis, leftwards, to its mirror image. */
    public static Curve arc(String name, double radius, double from) {
        double[] angles = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToDouble(i -> from + 2 * (Math.PI - from) * i / CIRCLE_POINTS)
                .toArray();
        return Curve.of(
                name,
                Arrays.stream(angles).map(angle -> radius * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> radius * Math.sin(angle)).toArray());
    }
}
