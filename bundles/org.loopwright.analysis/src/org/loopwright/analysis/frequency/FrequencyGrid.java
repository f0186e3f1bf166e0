package org.loopwright.analysis.frequency;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.system.TimeBase;

/** Chooses the frequencies of a plot: a range that shows all that happens, with points that resolve every resonance. */
public final class FrequencyGrid {
    /** As a share of the frequency: about 60 points a decade. */
    private static final double WIDEST_STEP = 0.04;
    /** In radians of a delay's lag: about 50 points a turn. */
    private static final double DELAY_STEP = 0.12;

    private static final int MOST_POINTS = 20_000;

    /** A Bode plot leaves out this share round a root on the axis, whose spike would squash all else. */
    private static final double BODE_GAP = 2e-3;

    /** A polar plot goes this near to a root on the axis, so that the curve meets its arc. */
    private static final double POLAR_GAP = 2e-6;
    /** This factor beyond its landmarks, a curve is within a pixel of its end. */
    private static final double POLAR_REACH = 1e3;

    private static final double TURNS_SHOWN = 20 * 2 * Math.PI;

    private FrequencyGrid() {}

    /** Returns frequencies for logarithmic axes, in whole decades round the corners and the given frequencies. */
    public static double[] logarithmic(FrequencyResponse response, double... included) {
        AxisRatio ratio = response.ratio();
        double[] corners = ratio.corners().length == 0 ? ratio.landmarks() : ratio.corners();
        double[] features = DoubleStream.concat(
                        Arrays.stream(corners).map(response.timeBase()::frequency), finite(included))
                .sorted()
                .toArray();
        double low = Math.pow(10, Math.floor(Math.log10(features[0] / 5)));
        double high = Math.pow(10, Math.ceil(Math.log10(features[features.length - 1] * 5)));
        if (!ratio.isProduct()) {
            high = Math.min(
                    high,
                    Math.max(
                            5 * TURNS_SHOWN / ratio.longestDelay(),
                            2 * finite(included).max().orElse(0)));
        }
        if (response.isPeriodic()) {
            high = response.highestFrequency() * (ratio.relativeDegree() == 0 ? 1 : 1 - BODE_GAP);
        }
        return points(response, Math.min(low, high / 100), high, BODE_GAP, 0, included);
    }

    /** Returns frequencies for the complex plane: from near 0 to near infinity, with every turn of a delay resolved. */
    public static double[] polar(FrequencyResponse response, double... included) {
        AxisRatio ratio = response.ratio();
        double[] landmarks = ratio.landmarks();
        double lowest = finite(included).map(response.timeBase()::height).reduce(landmarks[0], Math::min);
        double low = response.timeBase().frequency(lowest / POLAR_REACH);
        double high = response.timeBase().frequency(landmarks[landmarks.length - 1] * POLAR_REACH);
        if (response.hasDelay()) {
            high = Math.min(
                    high,
                    Math.max(
                            TURNS_SHOWN / ratio.longestDelay(),
                            1.5 * finite(included).max().orElse(0)));
        }
        return points(response, low, high, POLAR_GAP, ratio.longestDelay(), included);
    }

    private static DoubleStream finite(double[] frequencies) {
        return Arrays.stream(frequencies).filter(frequency -> frequency > 0 && Double.isFinite(frequency));
    }

    private static double[] points(
            FrequencyResponse response, double low, double high, double gap, double delay, double[] included) {
        AxisRatio ratio = response.ratio();
        TimeBase time = response.timeBase();
        DoubleStream.Builder points = DoubleStream.builder().add(high);
        double frequency = low;
        for (int count = 0; frequency < high; count++) {
            Cancellation.check();
            points.add(frequency);
            double step = WIDEST_STEP * frequency;
            if (count < MOST_POINTS) {
                double height = time.height(frequency);
                step = Math.min(
                        step,
                        Math.min(
                                DELAY_STEP / delay,
                                time.frequency(height + 0.75 * ratio.smoothStep(height)) - frequency));
            }
            frequency += Math.max(step, Tolerances.INVISIBLE * frequency);
        }
        finite(included).filter(each -> each >= low && each <= high).forEach(points::add);
        double[] roots = ratio.rootsBetween(0, time.height(high))
                .mapToDouble(time::frequency)
                .sorted()
                .toArray();
        return points.build()
                .filter(each -> !isNear(roots, each, gap))
                .sorted()
                .distinct()
                .toArray();
    }

    private static boolean isNear(double[] sorted, double frequency, double gap) {
        int index = Arrays.binarySearch(sorted, frequency * (1 - gap));
        int next = index < 0 ? -index - 1 : index;
        return next < sorted.length && sorted[next] < frequency * (1 + gap);
    }
}
