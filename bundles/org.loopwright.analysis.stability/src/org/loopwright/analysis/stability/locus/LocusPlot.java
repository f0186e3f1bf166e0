package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.stability.locus.Locus.BreakPoint;
import org.loopwright.analysis.stability.locus.Variation.Handle;
import org.loopwright.analysis.stability.plane.BoundaryCrossing;
import org.loopwright.analysis.stability.plane.PlaneViewport;
import org.loopwright.analysis.wording.RootTexts;

/**
 * Draws a root locus with its landmarks.
 *
 * @param sign −1 for the locus of negative gains, whose {@link Locus} has the loop negated
 * @param horizon beyond this distance, points belong to a Padé approximant and do not widen the view
 */
record LocusPlot(Locus locus, Variation variation, TimeBase time, int sign, double horizon) {
    private static final double MARGIN = 0.3;
    private static final double MOST_WIDENING = 5;
    private static final int MOST_LABELS = 4;
    private static final int MOST_ARROWS = 12;

    Plot draw(List<BreakPoint> breakPoints, List<BoundaryCrossing> crossings, List<Root> fixed, List<Root> present) {
        PlaneViewport window = window(breakPoints, crossings, fixed, present);
        List<Layer> layers = new ArrayList<>(DampingGrid.of(time, window));
        addAsymptotes(window, layers);
        List<Double> stops = new ArrayList<>();
        breakPoints.forEach(point -> stops.add(point.gain()));
        crossings.forEach(crossing -> stops.add(crossing.gain()));
        if (sign * variation.present() > 0) {
            stops.add(sign * variation.present());
        }
        Branches branches = new Branches(locus, window.size(), stops);
        for (int i = 0; i < branches.count(); i++) {
            layers.add(curve(branches, i, window));
        }
        PlaneViewport.mark("Poles", locus.poles(), Glyph.CROSS, 0, layers);
        PlaneViewport.mark("Zeros", locus.zeros(), Glyph.CIRCLE, 0, layers);
        PlaneViewport.mark("Fixed poles", fixed, Glyph.CROSS, 1, layers);
        crossings.stream()
                .sorted(Comparator.comparingDouble(BoundaryCrossing::gain))
                .limit(Double.isFinite(horizon) ? 1 : time.choose(MOST_LABELS, 1))
                .forEach(crossing -> layers.add(callout(crossing.gain(), point(crossing))));
        breakPoints.stream()
                .filter(point -> point.im() >= 0)
                .limit(MOST_LABELS)
                .forEach(point -> layers.add(callout(point.gain(), Json.complex(point.re(), point.im()))));
        addPresent(present, layers);
        return window.plot("locus", "Root locus", time, layers);
    }

    /** Shows the landmarks, and the closed-loop poles unless they lie so far out that the rest would be a speck. */
    private PlaneViewport window(
            List<BreakPoint> breakPoints, List<BoundaryCrossing> crossings, List<Root> fixed, List<Root> present) {
        List<double[]> points = new ArrayList<>();
        Stream.of(locus.poles(), locus.zeros(), fixed).forEach(roots -> points.addAll(RootTexts.json(roots)));
        for (BreakPoint point : breakPoints) {
            points.add(Json.complex(point.re(), point.im()));
        }
        // Branches that leave the real axis and come back to it make a loop about as high as it is wide.
        double[] real = breakPoints.stream()
                .filter(point -> point.im() == 0 && Math.abs(point.re()) <= horizon)
                .mapToDouble(BreakPoint::re)
                .sorted()
                .toArray();
        if (real.length > 1 && !locus.zeros().isEmpty()) {
            points.add(Json.complex(real[0], (real[real.length - 1] - real[0]) / 2));
        }
        crossings.forEach(crossing -> points.add(point(crossing)));
        points.removeIf(point -> Math.hypot(point[0], point[1]) > horizon);
        double margin = time.choose(MARGIN, MARGIN / 3);
        // Landmarks that all lie at the origin, as those of K/s do, give no scale to compare with.
        boolean scaled = time.restPoint().isOne() || points.stream().anyMatch(point -> point[0] != 0 || point[1] != 0);
        double reach = Math.min(
                horizon,
                scaled
                        ? MOST_WIDENING
                                * PlaneViewport.around(points, time, margin).size()
                        : horizon);
        RootTexts.json(present).stream()
                .filter(point -> Math.hypot(point[0], point[1]) <= reach)
                .forEach(points::add);
        return PlaneViewport.around(points, time, margin);
    }

    private double[] point(BoundaryCrossing crossing) {
        Complex pole = time.pole(0, time.frequency(crossing.height()) * time.timeUnit());
        return Json.complex(pole.getReal(), pole.getImaginary());
    }

    private Callout callout(double gain, double[] point) {
        return Callout.at(
                traced().parameter() + " = " + Numbers.format(sign * traced().unit() * gain, 4), point[0], point[1]);
    }

    /** The quantity in which the plot is labelled: the parameter that dragging sets, if there is one. */
    private Handle traced() {
        return variation.handle().orElse(new Handle(variation.name(), 1));
    }

    private void addAsymptotes(PlaneViewport window, List<Layer> layers) {
        List<Double> angles = locus.asymptoteAngles();
        if (angles.size() < 2 || angles.size() > MOST_ARROWS) {
            return;
        }
        double centroid = locus.centroid();
        double reach = 30 * (window.size() + Math.abs(centroid));
        double[] x = angles.stream()
                .flatMapToDouble(angle ->
                        DoubleStream.of(centroid, centroid + reach * Math.cos(Math.toRadians(angle)), Double.NaN))
                .toArray();
        double[] y = angles.stream()
                .flatMapToDouble(angle -> DoubleStream.of(0, reach * Math.sin(Math.toRadians(angle)), Double.NaN))
                .toArray();
        layers.add(Curve.of("Asymptotes", x, y).styled(Curve.Style.DASHED).coloured(2));
    }

    /** A branch is cut only where it passes through infinity. */
    private Curve curve(Branches branches, int index, PlaneViewport window) {
        Handle handle = traced();
        List<Complex> branch = branches.branch(index);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < branch.size(); i++) {
            Complex point = branch.get(i);
            double value = sign * handle.unit() * branches.gains().get(i);
            if (i > 0
                    && locus.excess() == 0
                    && point.getReal() * branch.get(i - 1).getReal() < -Math.pow(window.size(), 2)) {
                points.add(new double[] {Double.NaN, Double.NaN, value});
            }
            points.add(new double[] {point.getReal(), point.getImaginary(), value});
        }
        Curve curve = Curve.of("Locus", column(points, 0), column(points, 1))
                .along(handle.parameter(), "", column(points, 2));
        return branches.count() <= MOST_ARROWS ? curve.withArrows() : curve;
    }

    private void addPresent(List<Root> present, List<Layer> layers) {
        String name = "Closed loop";
        if (variation.handle().isEmpty() || present.isEmpty()) {
            PlaneViewport.mark(name, present, Glyph.SQUARE, 1, layers);
        } else {
            List<double[]> points = RootTexts.json(present);
            layers.add(new Handles(
                    name,
                    column(points, 0),
                    column(points, 1),
                    variation.handle().get().parameter()));
        }
    }

    private static double[] column(List<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }
}
