package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.NyquistContour;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Numbers;

/** The loop in the complex plane: the whole Nyquist contour, and the polar plot of the positive frequencies. */
final class PolarPlots {
    private static final Axis REAL = Axis.linear("Real", "");
    private static final Axis IMAGINARY = Axis.linear("Imaginary", "");
    private static final int CIRCLE_POINTS = 120;

    private PolarPlots() {}

    static Plot nyquist(FrequencyResponse loop, Margins margins) {
        NyquistContour contour = new NyquistContour(loop, margins);
        List<Layer> layers = background();
        List<NyquistContour.Point> points = contour.points();
        layers.add(mirrored(part(points, true, "ω < 0")).coloured(1).withArrows());
        layers.add(part(points, true, "ω > 0").withArrows());
        if (Double.isFinite(contour.trueRadius())) {
            String name = "|L| > " + Numbers.format(contour.trueRadius()) + ", not to scale";
            Curve far = part(points, false, name)
                    .styled(Curve.Style.DASHED)
                    .coloured(2)
                    .withArrows();
            layers.addAll(List.of(far, mirrored(far)));
        }
        addMargins(loop, margins, contour.trueRadius(), layers);
        return Plot.complexPlane("nyquist", "Nyquist plot of L", REAL, IMAGINARY, layers);
    }

    static Plot polar(FrequencyResponse loop, Margins margins) {
        double[] frequencies = FrequencyGrid.polar(loop, margins.frequencies());
        List<Polar> values = Arrays.stream(frequencies).mapToObj(loop::at).toList();
        double[] re = values.stream().mapToDouble(Polar::re).toArray();
        double[] im = values.stream().mapToDouble(Polar::im).toArray();
        List<Layer> layers = background();
        layers.add(Curve.of("L", re, im)
                .along("Frequency", Axis.RAD_PER_S, frequencies)
                .withArrows());
        addMargins(loop, margins, Double.POSITIVE_INFINITY, layers);
        // A curve that comes from infinity is shown where it matters, near the critical point.
        boolean unbounded = !Double.isFinite(loop.maximum().magnitude());
        return Plot.complexPlane(
                "polar",
                "Polar plot of L",
                unbounded ? REAL.between(-3, 2) : REAL,
                unbounded ? IMAGINARY.between(-3, 2) : IMAGINARY,
                layers);
    }

    private static List<Layer> background() {
        double[] angles = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_POINTS)
                .toArray();
        Curve circle = Curve.of(
                "",
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray());
        return new ArrayList<>(List.of(circle.styled(Curve.Style.GRID), Guide.atX("", 0), Guide.atY("", 0)));
    }

    private static void addMargins(FrequencyResponse loop, Margins margins, double trueRadius, List<Layer> layers) {
        layers.add(new Callout("-1", -1, 0, Glyph.PLUS));
        MarginsAnalysis.shownGainMargins(loop, margins).stream()
                .filter(margin -> 1 / margin.factor() <= trueRadius)
                .forEach(margin ->
                        layers.add(Callout.at(MarginsAnalysis.label(margin, margins), -1 / margin.factor(), 0)));
        for (PhaseMargin margin : margins.phase()) {
            double angle = Math.toRadians(margin.degrees());
            layers.add(Callout.at(MarginsAnalysis.label(margin, margins), -Math.cos(angle), -Math.sin(angle)));
        }
    }

    /** Returns the segments that are true to scale at both ends, or all the others. */
    private static Curve part(List<NyquistContour.Point> points, boolean trueToScale, String name) {
        NyquistContour.Point gap = new NyquistContour.Point(Double.NaN, Double.NaN, Double.NaN, false);
        List<NyquistContour.Point> kept = new ArrayList<>();
        boolean drawing = false;
        for (int i = 1; i < points.size(); i++) {
            boolean wanted = (points.get(i - 1).trueToScale() && points.get(i).trueToScale()) == trueToScale;
            if (wanted && !drawing) {
                kept.addAll(kept.isEmpty() ? List.of(points.get(i - 1)) : List.of(gap, points.get(i - 1)));
            }
            if (wanted) {
                kept.add(points.get(i));
            }
            drawing = wanted;
        }
        Curve curve = Curve.of(
                name,
                kept.stream().mapToDouble(NyquistContour.Point::re).toArray(),
                kept.stream().mapToDouble(NyquistContour.Point::im).toArray());
        return trueToScale
                ? curve.along(
                        "Frequency",
                        Axis.RAD_PER_S,
                        kept.stream()
                                .mapToDouble(NyquistContour.Point::frequency)
                                .toArray())
                : curve;
    }

    /** Returns the curve for negative frequencies, which runs the other way. */
    private static Curve mirrored(Curve curve) {
        Curve.Trace trace = curve.trace();
        return new Curve(
                curve.name(),
                reversed(curve.x(), 1),
                reversed(curve.y(), -1),
                curve.style(),
                curve.colour(),
                curve.arrows(),
                trace == null ? null : new Curve.Trace(trace.name(), trace.unit(), reversed(trace.values(), -1)));
    }

    private static double[] reversed(double[] values, double sign) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> sign * values[values.length - 1 - i])
                .toArray();
    }
}
