package org.loopwright.analysis.nonlinear.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.nonlinear.element.Backlash;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.element.Quantiser;
import org.loopwright.analysis.nonlinear.element.RateLimit;

/**
 * A linear system x' = Ax + Bu, [v; y] = Cx + Du, closed by elements that each make one u from one v.
 *
 * @param c the rows of the elements' inputs v, then those of the observed signals y (the output, the input, and what each sampler reads), and last those of the delays'
 *     inputs; so too {@code d}
 * @param delays in seconds. The last states are, for each, its output and the rate of that, which come from the past
 * @param pace a typical rate of the system, in 1/s
 */
public record LureSystem(
        double[][] a,
        double[][] b,
        double[][] c,
        double[][] d,
        List<Nonlinearity> elements,
        double[] delays,
        TimeBase time,
        double pace) {
    public int states() {
        return a.length;
    }

    /** Whether signals move between two instants. Those of a sampled system only jump. */
    boolean hasRates() {
        return time.sampleTime().isEmpty();
    }

    /** Whether some element heeds the rate of its input, and that may hold the rate of a delay's output. */
    boolean needsDelayedRates() {
        return IntStream.range(0, elements.size()).anyMatch(k -> canSlide(k) || elements.get(k) instanceof Backlash)
                && Arrays.stream(c, 0, elements.size())
                        .flatMapToDouble(row -> Arrays.stream(row, delayedState(0), states()))
                        .anyMatch(entry -> entry != 0);
    }

    /** The number of rows of C ahead of the delays' inputs. */
    int signals() {
        return c.length - delays.length;
    }

    /** The index of the state that is the output of a delay. */
    int delayedState(int delay) {
        return states() - 2 * (delays.length - delay);
    }

    /** Whether an element's output acts directly against the rate of its input, and nothing on the input itself. That of a rate limit always does. */
    boolean canSlide(int element) {
        return elements.get(element) instanceof RateLimit
                || hasRates()
                        && Arrays.stream(d[element]).allMatch(entry -> entry == 0)
                        && rateGain(element, element) < 0;
    }

    /** Whether only samplers read a quantiser, so that the many levels which it passes between two samples do not matter. */
    boolean isOnlySampled(int element) {
        int firstSampler = elements.size() + 2;
        return elements.get(element) instanceof Quantiser
                && signals() > firstSampler
                && Arrays.stream(b).allMatch(row -> row[element] == 0)
                && IntStream.range(0, d.length)
                        .allMatch(row -> d[row][element] == 0 || row >= firstSampler && row < signals());
    }

    /** The part of an element's input that comes from the states. */
    double input(int element, double[] state) {
        return IntStream.range(0, states())
                .mapToDouble(i -> c[element][i] * state[i])
                .sum();
    }

    /** The entry of CB: how the output of an element acts on the rate of a signal. */
    public double rateGain(int signal, int element) {
        return IntStream.range(0, states())
                .mapToDouble(i -> c[signal][i] * b[i][element])
                .sum();
    }
}
