package org.loopwright.analysis.frequency;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.loopwright.analysis.Polar;

/**
 * The image of the upper half of the Nyquist contour, drawn so that encirclements of −1 can be counted by eye.
 *
 * <p>Within {@link #trueRadius()} the curve is true to scale. Beyond it only the distance from the origin is compressed,
 * which changes no encirclement, so that the infinite arcs round poles on the axis fit on the page. Each arc bulges a
 * little differently, to keep arcs that overlap apart.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class NyquistContour {
    private static final double LARGEST_UNCOMPRESSED = 12;
    private static final double SMALLEST_RADIUS = 2;
    private static final double COMPRESSED_BAND = 0.45;
    private static final int ARC_POINTS_PER_HALF_TURN = 48;

    /**
     * A point of the drawing.
     *
     * @param frequency NaN on an arc
     * @param trueToScale whether the point is the value of the loop itself
     */
    public record Point(double re, double im, double frequency, boolean trueToScale) {}

    private final List<Point> points = new ArrayList<>();
    private final double trueRadius;
    private int arcs;

    /** Draws the contour of a loop, with the crossovers of its margins on it. */
    public NyquistContour(FrequencyResponse loop, Margins margins) {
        AxisRatio ratio = loop.ratio();
        double[] frequencies = FrequencyGrid.polar(loop, margins.frequencies());
        List<Polar> values = Arrays.stream(frequencies).mapToObj(loop::at).toList();
        Deque<Double> poles = new ArrayDeque<>(ratio.denominator().exactAxisRoots());
        boolean bounded = poles.isEmpty() && ratio.integrators() <= 0 && ratio.relativeDegree() >= 0;
        double largest = values.stream().mapToDouble(Polar::magnitude).max().orElse(0);
        double crossing = margins.gain().stream()
                .mapToDouble(margin -> 1.2 / margin.factor())
                .max()
                .orElse(0);
        trueRadius = bounded && largest <= LARGEST_UNCOMPRESSED
                ? Double.POSITIVE_INFINITY
                : Math.max(SMALLEST_RADIUS, Math.min(Math.ceil(crossing), LARGEST_UNCOMPRESSED / 2));

        double startPhase = ratio.startsNegative() ? -Math.PI : 0;
        if (ratio.integrators() > 0) {
            addArc(startPhase, -ratio.integrators() * Math.PI / 2, 0.5, 1);
        } else {
            add(Math.abs(loop.dcGain()), startPhase, 0);
        }
        for (int i = 0; i < frequencies.length; i++) {
            int passed = 0;
            for (;
                    i > 0 && !poles.isEmpty() && loop.timeBase().frequency(poles.element()) < frequencies[i];
                    poles.remove()) {
                passed++;
            }
            if (passed > 0) {
                addArc(values.get(i - 1).phase(), -passed * Math.PI, 0, 1);
            }
            add(values.get(i).magnitude(), values.get(i).phase(), frequencies[i]);
        }
        close(loop, values.get(values.size() - 1).phase());
    }

    /** Returns the points from ω = 0 upwards. Their mirror image, in reverse, is the rest of the contour. */
    public List<Point> points() {
        return List.copyOf(points);
    }

    /** Returns the distance from the origin up to which the drawing is true to scale; infinite if all of it is. */
    public double trueRadius() {
        return trueRadius;
    }

    private void close(FrequencyResponse loop, double lastPhase) {
        int excess = -loop.ratio().relativeDegree();
        if (loop.hasDelay()) {
            return;
        }
        double endPhase = Math.rint(lastPhase / (Math.PI / 2)) * Math.PI / 2;
        if (excess > 0) {
            addArc(endPhase, -excess * Math.PI / 2, 0, 0.5);
        } else {
            add(loop.highFrequencyGain(), endPhase, loop.highestFrequency());
        }
    }

    private void add(double magnitude, double phase, double frequency) {
        boolean trueToScale = magnitude <= trueRadius;
        double radius = trueToScale
                ? magnitude
                : trueRadius
                        * (1 + COMPRESSED_BAND * (1 - 1 / (1 + Math.log(magnitude / trueRadius) / COMPRESSED_BAND)));
        points.add(new Point(radius * Math.cos(phase), radius * Math.sin(phase), frequency, trueToScale));
    }

    /** Adds the part of an arc between two fractions of its length; the mirror image completes a half arc. */
    private void addArc(double phase, double turn, double from, double to) {
        double halfTurns = Math.abs(turn) / (to - from) / Math.PI;
        double bulge = Math.min(0.4, 0.07 * (halfTurns - 1 + arcs++));
        int count = (int) Math.ceil(ARC_POINTS_PER_HALF_TURN * Math.abs(turn) / Math.PI);
        for (int i = 0; i <= count; i++) {
            double share = (double) i / count;
            double radius =
                    trueRadius * (1 + COMPRESSED_BAND) * (1 + bulge * Math.sin(Math.PI * (from + share * (to - from))));
            points.add(new Point(
                    radius * Math.cos(phase + share * turn),
                    radius * Math.sin(phase + share * turn),
                    Double.NaN,
                    false));
        }
    }
}
