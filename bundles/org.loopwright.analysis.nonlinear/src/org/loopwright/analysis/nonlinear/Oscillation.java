package org.loopwright.analysis.nonlinear;

import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.nonlinear.motion.Trajectory;

/**
 * A steady oscillation at the end of a motion. Its period is the time between two like switches, and its amplitudes are
 * half the span of the last period, whose turning points are among the samples.
 *
 * @param amplitude at the input of the element that switched last
 */
record Oscillation(int element, double frequency, double amplitude, double outputAmplitude) {
    private static final double AGREEMENT = 0.01;
    private static final double MOST_DRIFT = 0.1;

    static Optional<Oscillation> of(Trajectory motion, int output) {
        List<Trajectory.Switch> switches = motion.switches();
        if (switches.isEmpty() || motion.hasDiverged()) {
            return Optional.empty();
        }
        Trajectory.Switch last = switches.get(switches.size() - 1);
        double[] times = switches.stream()
                .filter(each -> each.element() == last.element() && each.mode().equals(last.mode()))
                .mapToDouble(Trajectory.Switch::time)
                .toArray();
        double end = motion.last().time();
        // A middle mode, such as a saturation's linear range, is entered twice a period, once from each side.
        int stride = switches.stream()
                                        .skip(Math.max(0, switches.size() - 4))
                                        .filter(each -> each.element() == last.element())
                                        .map(Trajectory.Switch::mode)
                                        .distinct()
                                        .count()
                                > 2
                        && switches.size() > 2
                        && switches.get(switches.size() - 3).mode().equals(last.mode())
                ? 2
                : 1;
        if (times.length <= 2 * stride) {
            return Optional.empty();
        }
        double middle = times[times.length - 1 - stride];
        double first = times[times.length - 1 - 2 * stride];
        double period = last.time() - middle;
        double amplitude = amplitude(motion, last.element(), middle, last.time());
        // A motion that dies out in ever quicker switches changes little in one period, but much in all of them.
        boolean steady = agree(period, middle - first)
                && Math.abs(period - (middle - first)) * times.length / stride < MOST_DRIFT * period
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
