package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.algebra.Cancellation;

/**
 * Integrates a {@link Cascade} with its delays as delays. Each step is a polynomial of degree 16 whose error is held to
 * about 1e-12 of the signal's size. Steps end at {@link Breakpoints}, and may be longer than a delay: the step's own
 * output then comes from a small linear system. Stiffness costs a few short steps after each breakpoint.
 */
final class DelaySimulation {
    private static final double TOLERANCE = 2e-12;
    private static final int MOST_STEPS = 100_000;
    private static final int MOST_HALVINGS = 150;
    /** A step longer than a delay costs this many short ones. */
    private static final int OVERLAP_COST = 8;
    /** The most that an unstable section may grow in a step, as an exponent. */
    private static final double LARGEST_GROWTH = 4;

    /** An input is sampled at least this often in the time so far, lest a short pulse slip between the Gauss points. */
    private static final int LEAST_INPUT_STEPS = 40;

    private static final int PROBES = 400;

    private final Cascade cascade;
    private final Optional<DoubleUnaryOperator> input;
    /** The echoes, and with an input its feeds. */
    private final List<Cascade.Path> paths;

    private final double firstStep;
    private final double inputSize;
    private final Breakpoints breakpoints;
    private final History history = new History();
    private final double longestStep;
    private Cascade.Weights state;
    private int kicked;
    private double length;
    private double size;

    /** A step with its error. */
    private record Attempt(Cascade.Step step, double error) {}

    /**
     * @param input empty for the unit impulse
     * @param firstStep the length to try first
     * @param leastSize what errors are measured against until the signal is larger, for an input of size 1
     */
    DelaySimulation(Cascade cascade, Optional<DoubleUnaryOperator> input, double firstStep, double leastSize) {
        this.input = input;
        this.paths = Stream.concat(cascade.echoes().stream(), input.stream().flatMap(any -> cascade.feeds().stream()))
                .toList();
        this.firstStep = firstStep;
        this.inputSize = input.map(drive -> DoubleStream.iterate(firstStep, time -> time / 1.02)
                        .limit(PROBES)
                        .map(drive)
                        .map(Math::abs)
                        .max()
                        .orElse(0))
                .filter(largest -> largest > 0)
                .orElse(1.0);
        this.cascade = cascade;
        this.breakpoints = new Breakpoints(cascade, input.isEmpty());
        this.state = cascade.rest();
        this.length = firstStep;
        this.size = leastSize * inputSize;
        this.longestStep = LARGEST_GROWTH / Arrays.stream(cascade.poles().re()).reduce(0, Math::max);
    }

    History history() {
        return history;
    }

    /** Simulates beyond a time; returns false if that takes too many steps or the signal overflows. */
    boolean reach(double time) {
        while (history.end() <= time) {
            Cancellation.check();
            if (history.size() >= MOST_STEPS || !step()) {
                return false;
            }
        }
        return true;
    }

    private boolean step() {
        double from = history.end();
        while (input.isEmpty()
                && kicked < cascade.feeds().size()
                && cascade.feeds().get(kicked).delay() <= from * (1 + Breakpoints.SAME)) {
            state = state.plus(cascade.feeds().get(kicked++).weights());
        }
        double next = breakpoints.after(from);
        double shortestDelay = cascade.echoes().isEmpty()
                ? Double.POSITIVE_INFINITY
                : cascade.echoes().get(0).delay();
        length = input.isEmpty() ? length : Math.min(length, Math.max(firstStep, from) / LEAST_INPUT_STEPS);
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double wanted = Math.min(
                    longestStep, length < OVERLAP_COST * shortestDelay ? Math.min(length, shortestDelay) : length);
            double to = next <= from + 1.01 * wanted ? next : from + wanted;
            Attempt attempt = attempt(from, to);
            Segment segment = new Segment(from, to, attempt.step().output());
            double reached = Math.max(size, Math.abs(segment.series()[0]));
            if (to > from && attempt.error() <= TOLERANCE * reached && Double.isFinite(reached)) {
                history.add(segment);
                state = attempt.step().state();
                size = reached;
                length = halvings == 0 && to != next && attempt.error() < TOLERANCE * size / 8 ? 1.5 * length : length;
                return true;
            }
            length = (to - from) / 2;
        }
        return false;
    }

    private Attempt attempt(double from, double to) {
        List<Cascade.Path> echoes = cascade.echoes();
        double[][] delayed = delayed(from, to, history::at, this::inputAt);
        Cascade.Step step = cascade.advance(state, to - from, paths, delayed);
        if (!echoes.isEmpty() && to - echoes.get(0).delay() > from + (to - from) / 1000) {
            Segment own = new Segment(from, to, consistentOutput(from, to, step.output()));
            delayed = delayed(from, to, time -> time < from ? history.at(time) : own.at(time), this::inputAt);
            step = cascade.advance(state, to - from, paths, delayed);
        }
        double[] output = step.output();
        double error = Math.abs(output[Legendre.SIZE - 1]) + Math.abs(output[Legendre.SIZE - 2]);
        // A very stiff transient leaves no trace in the series, but a gap at its start.
        double gap = Legendre.value(output, -1) - (state.re().length == 0 ? 0 : state.re()[state.re().length - 1]);
        for (int i = 0; i < delayed.length; i++) {
            double delay = paths.get(i).delay();
            gap -= paths.get(i).direct() * Legendre.value(delayed[i], -1);
            error = Math.max(
                    error,
                    i < echoes.size()
                            ? missed(new Segment(from - delay, to - delay, delayed[i])) / Legendre.SIZE
                            : roughness(delayed[i]) * size * (to - from) / firstStep);
        }
        return new Attempt(step, Math.max(error, Math.abs(gap) / Legendre.SIZE));
    }

    /** Returns how far a series of the past is from the short segments that may lie between its Gauss points. */
    private double missed(Segment past) {
        double largest = 0;
        for (Segment segment : history.between(past.from(), past.to())) {
            if (segment.middle() > past.from() && segment.middle() < past.to()) {
                largest = Math.max(largest, Math.abs(past.at(segment.middle()) - segment.at(segment.middle())));
            }
        }
        return largest;
    }

    /** Solves output = known + M output, where M passes the step's own output through the delays and the chain. */
    private double[] consistentOutput(double from, double to, double[] known) {
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(Legendre.SIZE);
        for (int k = 0; k < Legendre.SIZE; k++) {
            Segment basis = new Segment(from, to, Legendre.unit(k));
            double[] image = cascade.advance(
                            cascade.rest(),
                            to - from,
                            paths,
                            delayed(from, to, time -> time < from ? 0 : basis.at(time), time -> 0))
                    .output();
            for (int j = 0; j < Legendre.SIZE; j++) {
                system.addToEntry(j, k, -image[j]);
            }
        }
        DecompositionSolver solver = new LUDecomposition(system, Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(known)).toArray()
                : DoubleStream.generate(() -> Double.NaN).limit(Legendre.SIZE).toArray();
    }

    /** Returns the last coefficients of a series of the input against its size. The chain would smooth them away unseen. */
    private double roughness(double[] series) {
        double tail = Math.abs(series[Legendre.SIZE - 1]) + Math.abs(series[Legendre.SIZE - 2]);
        return Math.max(
                0,
                tail / Math.max(inputSize, Arrays.stream(series).map(Math::abs).sum()) - TOLERANCE);
    }

    private double inputAt(double time) {
        return time < 0 ? 0 : input.orElseThrow().applyAsDouble(time);
    }

    private double[][] delayed(double from, double to, DoubleUnaryOperator output, DoubleUnaryOperator drive) {
        double[][] series = new double[paths.size()][];
        for (int i = 0; i < series.length; i++) {
            DoubleUnaryOperator signal = i < cascade.echoes().size() ? output : drive;
            double start = from - paths.get(i).delay();
            series[i] = Legendre.interpolate(x -> signal.applyAsDouble(start + (x + 1) * (to - from) / 2));
        }
        return series;
    }
}
