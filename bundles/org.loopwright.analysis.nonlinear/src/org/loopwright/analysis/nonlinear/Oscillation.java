package org.loopwright.analysis.nonlinear;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.analysis.nonlinear.motion.Trajectory;

/**
 * A steady oscillation at the end of a motion. Its period is the time between two like switches, and its amplitudes are
 * half the span of the last period, whose turning points are among the samples.
 *
 * @param amplitude at the input of the element that switched last
 */
record Oscillation(int element, double frequency, double amplitude, double outputAmplitude) {
    /** The share by which the last two periods, and their amplitudes, may differ. */
    private static final double AGREEMENT = 0.01;
    /** The share by which the period may change over the whole motion, at its last rate of change. */
    private static final double MOST_DRIFT = 0.1;

    static Optional<Oscillation> of(Trajectory motion, int output) {
        List<Trajectory.Switch> switches = motion.switches();
        if (switches.isEmpty() || motion.hasDiverged()) {
            return Optional.empty();
        }
        Trajectory.Switch last = switches.get(switches.size() - 1);
        List<Trajectory.Switch> own = switches.stream()
                .filter(each -> each.element() == last.element())
                .toList();
        // A middle mode, such as a saturation's linear range, is entered twice a period, once from each side.
        double[] times = IntStream.range(1, own.size())
                .filter(i -> own.get(i).mode().equals(last.mode())
                        && own.get(i - 1).mode().equals(own.get(own.size() - 2).mode()))
                .mapToDouble(i -> own.get(i).time())
                .toArray();
        if (times.length <= 2) {
            return Optional.empty();
        }
        double end = motion.last().time();
        double middle = times[times.length - 2];
        double first = times[times.length - 3];
        double period = last.time() - middle;
        double amplitude = amplitude(motion, last.element(), middle, last.time());
        // A motion that dies out in ever quicker switches changes little in one period, but much in all of them.
        boolean steady = agree(period, middle - first)
                && Math.abs(period - (middle - first)) * times.length < MOST_DRIFT * period
                && end - last.time() < period
                && agree(amplitude, amplitude(motion, last.element(), first, middle));
        return steady
                ? Optional.of(new Oscillation(
                        last.element(),
                        2 * Math.PI / period,
                        amplitude,
                        amplitude(motion, output, middle, last.time())))
                : Optional.empty();
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) < AGREEMENT * one;
    }

    private static double amplitude(Trajectory motion, int row, double from, double to) {
        var values = motion.samples().stream()
                .filter(sample -> sample.time() >= from && sample.time() <= to)
                .mapToDouble(sample -> sample.signals()[row])
                .summaryStatistics();
        return (values.getMax() - values.getMin()) / 2;
    }
}
