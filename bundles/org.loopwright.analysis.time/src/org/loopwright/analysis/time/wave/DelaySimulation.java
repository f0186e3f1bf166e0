package org.loopwright.analysis.time.wave;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
    private static final int MOST_HALVINGS = 70;
    /** A step longer than a delay costs this many short ones. */
    private static final int OVERLAP_COST = 8;
    /** The most that an unstable section may grow in a step, as an exponent. */
    private static final double LARGEST_GROWTH = 4;

    private final Cascade cascade;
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
     * @param firstStep the length to try first
     * @param leastSize what errors are measured against until the signal is larger
     */
    DelaySimulation(Cascade cascade, double firstStep, double leastSize) {
        this.cascade = cascade;
        this.breakpoints = new Breakpoints(cascade);
        this.state = cascade.rest();
        this.length = firstStep;
        this.size = leastSize;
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
        while (kicked < cascade.kicks().size()
                && cascade.kicks().get(kicked).delay() <= from * (1 + Breakpoints.SAME)) {
            state = state.plus(cascade.kicks().get(kicked++).weights());
        }
        double next = breakpoints.after(from);
        double shortestDelay = cascade.echoes().isEmpty()
                ? Double.POSITIVE_INFINITY
                : cascade.echoes().get(0).delay();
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
        double[][] delayed = delayed(from, to, history::at);
        Cascade.Step step = cascade.advance(state, to - from, delayed);
        if (!echoes.isEmpty() && to - echoes.get(0).delay() > from + (to - from) / 1000) {
            Segment own = new Segment(from, to, consistentOutput(from, to, step.output()));
            delayed = delayed(from, to, time -> time < from ? history.at(time) : own.at(time));
            step = cascade.advance(state, to - from, delayed);
        }
        double[] output = step.output();
        double error = Math.abs(output[Legendre.SIZE - 1]) + Math.abs(output[Legendre.SIZE - 2]);
        // A very stiff transient leaves no trace in the series, but a gap at its start.
        double gap = Legendre.value(output, -1) - state.re()[state.re().length - 1];
        for (int i = 0; i < delayed.length; i++) {
            gap -= echoes.get(i).direct() * Legendre.value(delayed[i], -1);
            error = Math.max(
                    error,
                    missed(new Segment(
                                    from - echoes.get(i).delay(),
                                    to - echoes.get(i).delay(),
                                    delayed[i]))
                            / Legendre.SIZE);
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
                            cascade.rest(), to - from, delayed(from, to, time -> time < from ? 0 : basis.at(time)))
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

    private double[][] delayed(double from, double to, DoubleUnaryOperator signal) {
        return cascade.echoes().stream()
                .map(echo -> Legendre.interpolate(
                        x -> signal.applyAsDouble(from - echo.delay() + (x + 1) * (to - from) / 2)))
                .toArray(double[][]::new);
    }
}
