package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.nonlinear.element.Mode;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;

/**
 * The plant with each element in one mode. It is then linear in the state with a 1 appended, so every signal is a row that
 * multiplies that vector. An element that slides gets the equivalent output, which keeps its input from moving.
 */
final class Regime {
    /** How far past its range, relative to the element's scale, a quantity is when the element switches. */
    private static final double TOLERANCE = 1e-11;

    private static final double LEAST_JUMP = 1e-9;
    private static final int MOST_CHANGES_PER_ELEMENT = 12;

    private final Plant plant;
    private final List<Mode> modes;
    private final RealMatrix outputs;
    private final RealMatrix signals;
    private final RealMatrix rates;
    private final double[][] watched;

    Regime(Plant plant, List<Mode> modes) {
        this.plant = plant;
        this.modes = List.copyOf(modes);
        int size = plant.states() + 1;
        int count = modes.size();
        RealMatrix a = padded(plant.a(), size, size);
        RealMatrix b = padded(plant.b(), size, count);
        RealMatrix c = padded(plant.c(), plant.c().length, size);
        RealMatrix d = padded(plant.d(), plant.c().length, count);
        RealMatrix left = MatrixUtils.createRealIdentityMatrix(count);
        RealMatrix right = MatrixUtils.createRealMatrix(count, size);
        for (int k = 0; k < modes.size(); k++) {
            Mode mode = modes.get(k);
            RealMatrix row = c.getRowMatrix(k).scalarMultiply(mode.slides() ? 1 / plant.rateGain(k, k) : mode.slope());
            left.setRowMatrix(
                    k,
                    mode.slides()
                            ? row.multiply(b)
                            : left.getRowMatrix(k).subtract(d.getRowMatrix(k).scalarMultiply(mode.slope())));
            right.setRowMatrix(k, mode.slides() ? row.multiply(a).scalarMultiply(-1) : row);
            right.addToEntry(k, size - 1, mode.slides() ? 0 : mode.offset());
        }
        var solver = new LUDecomposition(left).getSolver();
        if (!solver.isNonSingular()) {
            throw undetermined();
        }
        outputs = solver.solve(right);
        signals = c.add(d.multiply(outputs));
        rates = a.add(b.multiply(outputs));
        watched = IntStream.range(0, modes.size())
                .mapToObj(k -> switch (modes.get(k).watch()) {
                    case INPUT -> signals.getRow(k);
                    case RATE -> rates.preMultiply(signals.getRow(k));
                    case OUTPUT -> outputs.getRow(k);
                })
                .toArray(double[][]::new);
    }

    private static RealMatrix padded(double[][] entries, int rows, int columns) {
        double[][] padded = new double[rows][columns];
        for (int i = 0; i < entries.length; i++) {
            System.arraycopy(entries[i], 0, padded[i], 0, entries[i].length);
        }
        return MatrixUtils.createRealMatrix(padded);
    }

    /** The regime at a state from which the plant starts. */
    static Regime atStart(Plant plant, double[] state, boolean continuous) {
        List<Mode> modes = IntStream.range(0, plant.elements().size())
                .mapToObj(k ->
                        plant.elements().get(k).start(continuous && plant.canSlide(k) && plant.input(k, state) == 0))
                .toList();
        return new Regime(plant, modes);
    }

    List<Mode> modes() {
        return modes;
    }

    /** The derivative of the state or, in discrete time, the next state without its 1. */
    double[] advance(double[] state) {
        return rates.operate(state);
    }

    /** The inputs of the elements, the observed signals, and the outputs of the elements. */
    double[] observe(double[] state) {
        return DoubleStream.concat(
                        Arrays.stream(signals.operate(state), 0, plant.signals()),
                        Arrays.stream(outputs.operate(state)))
                .toArray();
    }

    /** The signal of each row of C. */
    double[] signals(double[] state) {
        return signals.operate(state);
    }

    /** The derivatives of those signals. */
    double[] slopes(double[] state) {
        return signals.operate(rates.operate(state));
    }

    /** Positive until some element is due to switch. */
    double slack(double[] state) {
        double least = 1;
        for (int k = 0; k < modes.size(); k++) {
            least = Math.min(least, slack(k, state));
        }
        return least + TOLERANCE;
    }

    private double slack(int element, double[] state) {
        Mode mode = modes.get(element);
        double value = value(element, state);
        return Math.min(value - mode.low(), mode.high() - value)
                / (mode.slides()
                        ? mode.high() - mode.low()
                        : plant.elements().get(element).scale());
    }

    private double value(int element, double[] state) {
        double sum = 0;
        for (int i = 0; i < state.length; i++) {
            sum += watched[element][i] * state[i];
        }
        return sum;
    }

    /**
     * The same where signals may have jumped: by a switch, out of a delay, or from one sample to the next. An element
     * whose input has jumped may change its mode for that alone, which in turn can make others jump.
     *
     * @param before the elements' inputs just before
     */
    Regime settled(double[] before, double[] state, boolean continuous) {
        Regime regime = settled(state, continuous);
        for (int round = 0; round < modes.size(); round++) {
            double[] after = regime.signals(state);
            List<Mode> next = new ArrayList<>(regime.modes);
            for (int k = 0; k < modes.size(); k++) {
                Nonlinearity element = plant.elements().get(k);
                if (!continuous
                        || Math.abs(after[k] - before[k]) > LEAST_JUMP * (element.scale() + Math.abs(after[k]))) {
                    Mode first = element.afterJump(modes.get(k), before[k], after[k]);
                    next.set(k, first.equals(modes.get(k)) ? next.get(k) : first);
                }
            }
            regime = next.equals(regime.modes) ? regime : new Regime(plant, next).settled(state, continuous);
        }
        return regime;
    }

    /** The regime in which every element is within its range at a state. */
    Regime settled(double[] state, boolean continuous) {
        Regime regime = this;
        for (int changes = 0; changes <= MOST_CHANGES_PER_ELEMENT * modes.size(); changes++) {
            Regime current = regime;
            OptionalInt due = IntStream.range(0, modes.size())
                    .filter(k -> continuous || current.modes.get(k).watch() != Mode.Watch.RATE)
                    .filter(k -> current.slack(k, state) < -TOLERANCE / 2)
                    .findFirst();
            if (due.isEmpty()) {
                return regime;
            }
            int k = due.getAsInt();
            List<Mode> next = new ArrayList<>(regime.modes);
            next.set(
                    k,
                    plant.elements()
                            .get(k)
                            .next(
                                    next.get(k),
                                    regime.value(k, state) > next.get(k).high(),
                                    regime.observe(state)[k],
                                    continuous && plant.canSlide(k)));
            regime = new Regime(plant, next);
        }
        throw undetermined();
    }

    private static InputException undetermined() {
        return new InputException(
                "The output of a nonlinear element acts on its own input without any lag, and has no definite value. Put a lag in that loop.");
    }
}
