package org.loopwright.analysis.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.result.Numbers;

/**
 * Integrates a {@link TriangularSystem} whose inputs come out of {@link DelayLine}s, with the delays as delays. Each
 * step is a polynomial of degree 16 whose error is held to about 1e-12 of each output's size. Steps end at
 * {@link Breakpoints}, and may be longer than a delay: the step's own outputs then come from a small linear system.
 * Stiffness costs a few short steps after each breakpoint. The system may be exchanged between two steps, which is all
 * that piecewise linear elements need.
 */
public final class DelayIntegrator {
    /** Times that differ by less than this share are one, reached by different sums of delays. */
    public static final double SAME_TIME = Tolerances.ROUNDING;

    private static final double TOLERANCE = 2e-12;
    private static final int MOST_STEPS = 100_000;
    private static final int MOST_HALVINGS = 150;
    /** A step longer than a delay costs this many short ones. */
    private static final int OVERLAP_COST = 8;
    /** No Gauss point lies within this share of a step from its end. */
    private static final double UNSAMPLED = 0.001;
    /** A step is stretched by this factor rather than leave a sliver before a breakpoint. */
    private static final double STRETCH = 1.01;
    /** The most that an unstable section may grow in a step, as an exponent. */
    private static final double LARGEST_GROWTH = 4;
    /** The next step is longer by this factor if the last used less than a small share of the tolerance. */
    private static final double LENGTHENING = 1.5;

    private static final double SMALL_SHARE = 0.125;

    private final List<DelayLine> lines;
    private final Drive drive;
    private final DelayedInputs inputs;
    private final Breakpoints breakpoints;
    private final double shortestEcho;
    private TriangularSystem system;
    private Complex[] state;
    /** The error that each output may have. It grows with the largest size that the output has had. */
    private double[] tolerated;

    private double time;
    private double length;
    private int steps;

    /**
     * A function of time that enters by the lines from {@link DelayLine#DRIVE}.
     *
     * @param size its typical size
     * @param span the time over which the errors of sampling it may add up to the tolerance
     */
    public record Drive(DoubleUnaryOperator function, double size, double span) {
        public static final Drive NONE = new Drive(time -> 0, 1, 1);
    }

    /**
     * A step that has been computed, but need not be taken.
     *
     * @param inputs what leaves the lines, as series
     * @param error the largest, as a share of what is tolerated
     */
    public record Step(
            double to, List<Segment> outputs, double[][] inputs, Complex[] state, double[] tolerated, double error) {
        /** Returns what leaves a line at the end of the step, before any jump. */
        public double lastInput(int line) {
            return Legendre.value(inputs[line], 1);
        }
    }

    /**
     * Starts at rest, at time 0.
     *
     * @param firstStep the length to try first
     * @param leastSizes what the error of each output is measured against until the output is larger
     */
    public DelayIntegrator(
            TriangularSystem system, List<DelayLine> lines, Drive drive, double firstStep, double... leastSizes) {
        this.system = system;
        this.lines = List.copyOf(lines);
        this.drive = drive;
        inputs = new DelayedInputs(this.lines, drive.function());
        breakpoints = new Breakpoints(this.lines);
        breakpoints.send(0, DelayLine.DRIVE, 0);
        shortestEcho = lines.stream()
                .filter(line -> line.source() != DelayLine.DRIVE)
                .mapToDouble(DelayLine::delay)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        state = system.rest();
        tolerated = Arrays.stream(leastSizes).map(size -> TOLERANCE * size).toArray();
        length = firstStep;
    }

    public double time() {
        return time;
    }

    public Complex[] state() {
        return state.clone();
    }

    /** Returns what leaves a line just after the present time. */
    public double input(int line) {
        return inputs.after(line, time);
    }

    /** Returns whether an input may have a jump or a corner at the present time. */
    public boolean isAtBreakpoint() {
        return breakpoints.isDue(time);
    }

    /**
     * Goes on with another system or state, and the same inputs and outputs.
     *
     * @param derivative the lowest one of an output that may jump because of that
     */
    public void restart(TriangularSystem next, Complex[] from, int derivative) {
        system = next;
        state = from.clone();
        for (int output = 0; output < tolerated.length; output++) {
            breakpoints.send(time, output, derivative);
        }
    }

    /**
     * Returns an accurate step from the present time, which ends at a later time or before it.
     *
     * @throws LimitException if too many steps have been taken
     * @throws ConvergenceException if no step is accurate, as when the signals overflow
     */
    public Step attempt(double until) {
        Cancellation.check();
        if (steps >= MOST_STEPS) {
            throw Limits.exceeded(stopped() + "the signals change too often", MOST_STEPS, "steps");
        }
        double next = Math.min(until, breakpoints.after(time, system));
        double[] floor = tolerated;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double wanted = Math.min(
                    LARGEST_GROWTH / system.growthRate(),
                    length < OVERLAP_COST * shortestEcho ? Math.min(length, shortestEcho) : length);
            double to = next <= time + STRETCH * wanted ? next : time + wanted;
            Step step = compute(to, floor);
            if (to > time && step.error() <= 1) {
                length *= halvings == 0 && to != next && step.error() < SMALL_SHARE ? LENGTHENING : 1;
                return step;
            }
            length = (to - time) / 2;
            floor = withoutZeros(step.tolerated());
        }
        throw new ConvergenceException(stopped() + "no step is accurate enough, or the signals grow too large.");
    }

    /** Takes a step that was attempted at the present time. */
    public void accept(Step step) {
        inputs.add(step.outputs());
        time = step.to();
        state = step.state();
        tolerated = step.tolerated();
        steps++;
    }

    /** An output that starts as a high power of time looks the same in any step, so a longer one gives it its scale. */
    private double[] withoutZeros(double[] ofLongerStep) {
        double[] floor = tolerated.clone();
        Arrays.setAll(floor, i -> floor[i] == 0 && Double.isFinite(ofLongerStep[i]) ? ofLongerStep[i] : floor[i]);
        return floor;
    }

    private Step compute(double to, double[] floor) {
        double[][] delayed = inputs.during(time, to, Map.of(), true);
        TriangularSystem.Advance advance = system.advance(state, to - time, delayed, inputs.sizes());
        if (shortestEcho < (1 - UNSAMPLED) * (to - time)) {
            delayed = inputs.during(time, to, consistentOutputs(to, advance.outputs()), true);
            advance = system.advance(state, to - time, delayed, inputs.sizes());
        }
        double[] starts = new double[delayed.length];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = Legendre.value(delayed[i], -1);
        }
        List<Segment> outputs = new ArrayList<>();
        double[] allowed = new double[floor.length];
        double error = 0;
        for (int row = 0; row < allowed.length; row++) {
            double[] series = advance.outputs()[row];
            outputs.add(new Segment(time, to, series));
            allowed[row] = Math.max(
                    floor[row],
                    TOLERANCE * TriangularSystem.size(series) + Tolerances.LAST_PLACES * advance.terms()[row]);
            // A very stiff transient leaves no trace in the series, but a gap at its start.
            double gap = Legendre.value(series, -1) - system.output(row, state);
            for (int i = 0; i < starts.length; i++) {
                gap -= system.d()[row][i] * starts[i];
            }
            error = Math.max(
                    error, share(Math.max(Legendre.tail(series), Math.abs(gap) / Legendre.SIZE), allowed[row]));
        }
        for (int i = 0; i < delayed.length; i++) {
            DelayLine line = lines.get(i);
            error = Math.max(
                    error,
                    line.source() == DelayLine.DRIVE
                            ? roughness(delayed[i]) * (to - time) / drive.span()
                            : share(inputs.missed(line, time, to, delayed[i]) / Legendre.SIZE, allowed[line.source()]));
        }
        return new Step(to, outputs, delayed, advance.state(), allowed, error);
    }

    private static double share(double error, double allowed) {
        return Double.isFinite(allowed) ? error / Math.max(allowed, Double.MIN_NORMAL) : Double.NaN;
    }

    /** Returns the excess error of a series of the drive, in tolerances. The system would smooth it away unseen. */
    private double roughness(double[] series) {
        double size = Math.max(drive.size(), Math.abs(series[0]) + Legendre.spread(series));
        return Math.max(0, Legendre.tail(series) / size / TOLERANCE - 1);
    }

    /** Solves outputs = known + M outputs, where M passes the step's own outputs through the lines and the system. */
    private Map<Integer, double[]> consistentOutputs(double to, double[][] known) {
        int[] sources = lines.stream()
                .filter(line -> line.source() != DelayLine.DRIVE && line.delay() < to - time)
                .mapToInt(DelayLine::source)
                .distinct()
                .toArray();
        int size = sources.length * Legendre.SIZE;
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
        double[] right = new double[size];
        for (int column = 0; column < size; column++) {
            int source = sources[column / Legendre.SIZE];
            right[column] = known[source][column % Legendre.SIZE];
            double[][] delayed = inputs.during(time, to, Map.of(source, Legendre.unit(column % Legendre.SIZE)), false);
            double[][] image = system.advance(system.rest(), to - time, delayed, inputs.sizes())
                    .outputs();
            for (int row = 0; row < size; row++) {
                matrix.addToEntry(row, column, -image[sources[row / Legendre.SIZE]][row % Legendre.SIZE]);
            }
        }
        DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        // A singular system gives NaN, for which the step is rejected.
        double[] solution = (solver.isNonSingular()
                        ? solver.solve(new ArrayRealVector(right))
                        : new ArrayRealVector(size, Double.NaN))
                .toArray();
        Map<Integer, double[]> outputs = new HashMap<>();
        for (int i = 0; i < sources.length; i++) {
            outputs.put(sources[i], Arrays.copyOfRange(solution, i * Legendre.SIZE, (i + 1) * Legendre.SIZE));
        }
        return outputs;
    }

    private String stopped() {
        return "The simulation cannot go beyond " + Numbers.format(time, "s") + ", since ";
    }
}
