package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.nonlinear.element.ElementMode;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.element.RateLimit;

/**
 * The plant with each element in one mode. It is then linear in the state with a 1 appended, so every signal is a row that
 * multiplies that vector. An element that slides gets the equivalent output, which keeps its input from moving.
 */
final class Regime {
    /** How far past its range, relative to the element's scale, a quantity is when the element switches. */
    private static final double TOLERANCE = 1e-11;

    private static final int MOST_CHANGES_PER_ELEMENT = 12;

    private final LureSystem plant;
    private final List<ElementMode> modes;
    private final RealMatrix outputs;
    private final RealMatrix signals;
    private final RealMatrix rates;
    private final double[][] watched;

    Regime(LureSystem plant, List<ElementMode> modes) {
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
        for (int k = 0; k < count; k++) {
            ElementMode mode = modes.get(k);
            if (!mode.slides()) {
                left.setRowMatrix(
                        k, left.getRowMatrix(k).subtract(d.getRowMatrix(k).scalarMultiply(mode.slope())));
                right.setRowMatrix(k, c.getRowMatrix(k).scalarMultiply(mode.slope()));
                right.addToEntry(k, size - 1, mode.offset());
            }
        }
        int[] sliding =
                IntStream.range(0, count).filter(k -> modes.get(k).slides()).toArray();
        // The input of a rate limit may come straight out of elements that do not slide.
        RealMatrix inputs = sliding.length == 0 ? c : c.add(d.multiply(solve(left, right)));
        for (int k : sliding) {
            if (Arrays.stream(sliding).anyMatch(other -> d.getEntry(k, other) != 0)) {
                throw undetermined();
            }
            RealMatrix row = inputs.getRowMatrix(k)
                    .scalarMultiply(plant.elements().get(k) instanceof RateLimit ? 1 : 1 / plant.rateGain(k, k));
            left.setRowMatrix(k, row.multiply(b));
            right.setRowMatrix(k, row.multiply(a).scalarMultiply(-1));
        }
        outputs = solve(left, right);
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

    static RealMatrix solve(RealMatrix left, RealMatrix right) {
        var solver = new LUDecomposition(left).getSolver();
        if (!solver.isNonSingular()) {
            throw undetermined();
        }
        return solver.solve(right);
    }

    private static RealMatrix padded(double[][] entries, int rows, int columns) {
        double[][] padded = new double[rows][columns];
        for (int i = 0; i < entries.length; i++) {
            System.arraycopy(entries[i], 0, padded[i], 0, entries[i].length);
        }
        return MatrixUtils.createRealMatrix(padded);
    }

    /** The regime at a state from which the plant starts. */
    static Regime atStart(LureSystem plant, double[] state) {
        List<ElementMode> modes = IntStream.range(0, plant.elements().size())
                .mapToObj(k -> plant.elements().get(k).start(plant.canSlide(k) && plant.input(k, state) == 0))
                .toList();
        return new Regime(plant, modes);
    }

    List<ElementMode> modes() {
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

    /**
     * The matrix [A B; C D] from some of the states to their derivatives and to these outputs: the {@link #observe}d signals,
     * the rate that each element watches or else 0, the inputs of the delays, and the rates of those.
     *
     * @param columns the states that are integrated, and then those that come out of delays
     */
    RealMatrix flow(int[] columns, int states, int delayedRates) {
        List<double[]> rows = new ArrayList<>();
        Arrays.stream(columns, 0, states).forEach(i -> rows.add(rates.getRow(i)));
        IntStream.range(0, plant.signals()).forEach(i -> rows.add(signals.getRow(i)));
        rows.addAll(Arrays.asList(outputs.getData()));
        for (int k = 0; k < modes.size(); k++) {
            rows.add(modes.get(k).watch() == ElementMode.Watch.RATE ? watched[k] : new double[watched[k].length]);
        }
        IntStream.range(0, plant.delays().length).forEach(i -> rows.add(signals.getRow(plant.signals() + i)));
        IntStream.range(0, delayedRates).forEach(i -> rows.add(rates.preMultiply(signals.getRow(plant.signals() + i))));
        return MatrixUtils.createRealMatrix(rows.stream()
                .map(row -> Arrays.stream(columns).mapToDouble(i -> row[i]).toArray())
                .toArray(double[][]::new));
    }

    /** When the first element is due to switch, given the state at a step's start and the outputs of the {@link #flow}. */
    double firstSwitch(double[] state, List<Segment> flow) {
        double first = Double.POSITIVE_INFINITY;
        for (int k = 0; k < modes.size(); k++) {
            if (plant.isOnlySampled(k)) {
                continue;
            }
            ElementMode mode = modes.get(k);
            Segment quantity = flow.get(
                    switch (mode.watch()) {
                        case INPUT -> k;
                        case OUTPUT -> plant.signals() + k;
                        case RATE -> plant.signals() + modes.size() + k;
                    });
            // The series starts a little off the true value, which must not count as a way out.
            double start = quantity.at(quantity.from());
            double offset = start - value(k, state);
            double margin = TOLERANCE * unit(k);
            first = Math.min(
                    first,
                    quantity.firstExit(
                            Math.min(start, mode.low() - margin + Math.min(0, offset)),
                            Math.max(start, mode.high() + margin + Math.max(0, offset))));
        }
        return first;
    }

    private boolean isOutOfRange(int element, double[] state) {
        ElementMode mode = modes.get(element);
        double value = value(element, state);
        return Math.max(mode.low() - value, value - mode.high()) > TOLERANCE / 2 * unit(element);
    }

    /** The typical size of the quantity that an element watches. */
    private double unit(int element) {
        ElementMode mode = modes.get(element);
        double scale = plant.elements().get(element).scale();
        return switch (mode.watch()) {
            case INPUT -> scale;
            case RATE -> scale * plant.pace();
            case OUTPUT -> mode.high() - mode.low();
        };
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
    Regime settled(double[] before, double[] state) {
        Regime regime = settled(state);
        for (int round = 0; round < modes.size(); round++) {
            double[] after = regime.signals(state);
            List<ElementMode> next = new ArrayList<>(regime.modes);
            for (int k = 0; k < modes.size(); k++) {
                Nonlinearity element = plant.elements().get(k);
                if (!plant.hasRates()
                        || Math.abs(after[k] - before[k])
                                > Tolerances.INVISIBLE * (element.scale() + Math.abs(after[k]))) {
                    ElementMode first = element.afterJump(modes.get(k), before[k], after[k]);
                    next.set(k, first.equals(modes.get(k)) ? next.get(k) : first);
                }
            }
            regime = next.equals(regime.modes) ? regime : new Regime(plant, next).settled(state);
        }
        return regime;
    }

    /** The regime in which every element is within its range at a state. */
    Regime settled(double[] state) {
        Regime regime = this;
        for (int changes = 0; changes <= MOST_CHANGES_PER_ELEMENT * modes.size(); changes++) {
            Regime current = regime;
            OptionalInt due = IntStream.range(0, modes.size())
                    .filter(k -> plant.hasRates() || current.modes.get(k).watch() != ElementMode.Watch.RATE)
                    .filter(k -> current.isOutOfRange(k, state))
                    .findFirst();
            if (due.isEmpty()) {
                return regime;
            }
            int k = due.getAsInt();
            List<ElementMode> next = new ArrayList<>(regime.modes);
            next.set(
                    k,
                    plant.elements()
                            .get(k)
                            .next(
                                    next.get(k),
                                    regime.value(k, state) > next.get(k).high(),
                                    regime.observe(state)[k],
                                    plant.canSlide(k)));
            regime = new Regime(plant, next);
        }
        throw undetermined();
    }

    static InputException undetermined() {
        return new InputException(
                "The output of a nonlinear element acts on its own input without any lag, and has no definite value. Put a lag in that loop.");
    }
}
