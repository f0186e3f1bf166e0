package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Numbers;

/** The grid of a Nichols chart: where the closed loop T = L/(1 + L) has a given magnitude (M) or phase (N). */
final class NicholsContours {
    private static final double[] MAGNITUDES = {6, 3, 1, 0.5, 0.25, 0, -1, -3, -6, -12, -20};
    private static final double[] PHASES = {-2, -5, -10, -20, -30, -60, -90, -120, -150};
    private static final int POINTS = 120;
    private static final double LOWEST_DECIBELS = -100;
    private static final double HIGHEST_DECIBELS = 6;

    private NicholsContours() {}

    /** Returns the contours in the turn round one critical point, given by its phase in degrees. */
    static List<Curve> round(double critical, boolean labelled) {
        List<Curve> curves = new ArrayList<>();
        for (double decibels : MAGNITUDES) {
            // Points crowd towards a phase of 0, where the contours near 0 dB move fastest.
            double[] phases = IntStream.range(0, POINTS)
                    .mapToDouble(i -> -180 * Math.pow((i + 0.02) / (POINTS - 0.98), 3))
                    .toArray();
            addPair(labelled ? Numbers.format(decibels, "dB") : "", constant(decibels), phases, critical, curves);
        }
        for (double degrees : PHASES) {
            double[] magnitudes = IntStream.range(0, POINTS)
                    .mapToDouble(i -> 2.0 * i / (POINTS - 1) - 1)
                    .map(t -> t < 0 ? LOWEST_DECIBELS * Math.pow(t, 4) : HIGHEST_DECIBELS * t * t)
                    .toArray();
            addPair(
                    labelled && degrees <= -30 ? Numbers.format(degrees, "°") : "",
                    magnitudes,
                    constant(degrees),
                    critical,
                    curves);
        }
        return curves;
    }

    private static double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(POINTS).toArray();
    }

    /** Adds the image under L = T/(1 − T) of points with lagging phase, and its mirror image for the leading ones. */
    private static void addPair(String name, double[] decibels, double[] degrees, double critical, List<Curve> curves) {
        double[] offset = new double[POINTS];
        double[] gain = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double inverse = Math.pow(10, -decibels[i] / 20);
            double re = inverse * Math.cos(Math.toRadians(degrees[i])) - 1;
            double im = Math.abs(inverse * Math.sin(Math.toRadians(degrees[i])));
            gain[i] = -20 * Math.log10(Math.hypot(re, im));
            offset[i] = 180 - Math.toDegrees(Math.atan2(im, re));
        }
        curves.add(Curve.of(
                        name, Arrays.stream(offset).map(each -> critical + each).toArray(), gain)
                .styled(Curve.Style.GRID));
        curves.add(
                Curve.of("", Arrays.stream(offset).map(each -> critical - each).toArray(), gain)
                        .styled(Curve.Style.GRID));
    }
}
