package org.loopwright.analysis.nonlinear.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;

/**
 * A linear system x' = Ax + Bu, [v; y] = Cx + Du, closed by elements that each make one u from one v.
 *
 * @param c the rows of the elements' inputs v, then those of the observed signals y, and last those of the delays'
 *     inputs; so too {@code d}
 * @param delays in seconds. The last states are, for each, its output and the rate of that, which come from the past
 */
public record Plant(
        double[][] a, double[][] b, double[][] c, double[][] d, List<Nonlinearity> elements, double[] delays) {
    public int states() {
        return a.length;
    }

    /** No step of an integration may be longer, or it would need its own result. */
    public double shortestDelay() {
        return Arrays.stream(delays).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The number of rows of C ahead of the delays' inputs. */
    int signals() {
        return c.length - delays.length;
    }

    /** The index of the state that is the output of a delay. */
    int delayedState(int delay) {
        return states() - 2 * (delays.length - delay);
    }

    /** Whether an element's output acts directly against the rate of its input, and nothing on the input itself. */
    boolean canSlide(int element) {
        return Arrays.stream(d[element]).allMatch(entry -> entry == 0) && rateGain(element, element) < 0;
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
