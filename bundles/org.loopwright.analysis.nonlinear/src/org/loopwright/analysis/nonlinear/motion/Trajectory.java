package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.numeric.Tolerances;

/** The motion of a plant from a state: its samples, and the instants at which its elements switch. */
public final class Trajectory {
    /** About one for each pixel of a wide plot. No figure depends on them. */
    private static final int POINTS = 2000;

    private static final int MOST_SAMPLES = 200_000;

    /** The signals are the elements' inputs, the observed signals and the elements' outputs. */
    public record Sample(double time, double[] signals) {}

    /** An element enters a mode. */
    public record Switch(double time, int element, String mode) {}

    private final List<Sample> samples = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final double end;
    private final IntToDoubleFunction bound;
    private boolean diverged;

    private Trajectory(double[] times, IntToDoubleFunction bound) {
        this.end = times[times.length - 1];
        this.bound = bound;
    }

    /**
     * Follows a continuous system from a state until a time. It ends early when a signal passes the bound for its index.
     *
     * @param asked times, up to the end, at which {@link #valueAt} will be called
     * @param mostSwitches after so many, it ends early too; it might switch ever faster
     */
    public static Trajectory continuous(
            LureSystem plant, double[] start, double end, double[] asked, int mostSwitches, IntToDoubleFunction bound) {
        return continuous(plant, Samplers.none(), start, end, asked, mostSwitches, bound);
    }

    /** The same with samplers. Switches at their instants cannot come ever faster, and do not count. */
    public static Trajectory continuous(
            LureSystem plant,
            Samplers samplers,
            double[] start,
            double end,
            double[] asked,
            int mostSwitches,
            IntToDoubleFunction bound) {
        double[] times = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> i == POINTS ? end : end * i / POINTS),
                        Arrays.stream(asked))
                .sorted()
                .distinct()
                .toArray();
        Trajectory trajectory = new Trajectory(times, bound);
        new SwitchedIntegration(plant, samplers, withOne(start), times, trajectory).run(mostSwitches);
        return trajectory;
    }

    /** Returns the longest time for which a system can be followed. */
    public static double longest(LureSystem plant) {
        return plant.hasRates()
                ? Double.POSITIVE_INFINITY
                : MOST_SAMPLES * plant.time().period();
    }

    /**
     * Steps a sampled system from rest.
     *
     * @param feed what a sample of 1 adds to the state at its own instant
     */
    public static Trajectory sampled(
            LureSystem plant, double[] feed, DoubleUnaryOperator input, double end, IntToDoubleFunction bound) {
        if (end > longest(plant)) {
            throw Limits.exceeded("The simulation is too long", MOST_SAMPLES, "samples");
        }
        double period = plant.time().period();
        double[] times = IntStream.rangeClosed(0, (int) Math.ceil(end / period * (1 - Tolerances.ROUNDING)))
                .mapToDouble(k -> k * period)
                .toArray();
        Trajectory trajectory = new Trajectory(times, bound);
        double[] state = withOne(new double[feed.length]);
        Regime regime = Regime.atStart(plant, state);
        double[] inputs = new double[plant.elements().size()];
        for (int k = 0; k < times.length && !trajectory.hasDiverged(); k++) {
            Cancellation.check();
            double sample = input.applyAsDouble(times[k]);
            for (int i = 0; i < feed.length; i++) {
                state[i] += feed[i] * sample;
            }
            regime = trajectory.change(times[k], regime, regime.settled(inputs, state));
            trajectory.record(times[k], regime.observe(state));
            inputs = regime.signals(state);
            state = regime.advance(state);
            state[plant.states()] = 1;
        }
        return trajectory;
    }

    /** Returns a signal at a time; at a jump, the value after it. A sample holds until the next, and past the end is NaN. */
    public double valueAt(double time, int signal) {
        return time > last().time() * (1 + 2 * Tolerances.ROUNDING)
                ? Double.NaN
                : samples.stream()
                        .filter(sample -> sample.time() <= time * (1 + Tolerances.ROUNDING))
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .signals()[signal];
    }

    public double[] times() {
        return samples.stream().mapToDouble(Sample::time).toArray();
    }

    public double[] values(int signal) {
        return samples.stream().mapToDouble(sample -> sample.signals()[signal]).toArray();
    }

    /** Evenly spread, on both sides of each switch, and where the input of an element, or the output, turns round. */
    public List<Sample> samples() {
        return samples;
    }

    public List<Switch> switches() {
        return switches;
    }

    /** Whether the last time was reached. */
    public boolean isComplete() {
        return last().time() >= end;
    }

    /** Whether it ended because a signal passed its bound. */
    public boolean hasDiverged() {
        return diverged;
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    void record(double time, double[] signals) {
        if (!diverged) {
            samples.add(new Sample(time, signals));
            diverged = isBeyondBounds(signals);
        }
    }

    void recordIfBeyondBounds(double time, double[] signals) {
        if (isBeyondBounds(signals)) {
            record(time, signals);
        }
    }

    private boolean isBeyondBounds(double[] signals) {
        for (int i = 0; i < signals.length; i++) {
            if (!(Math.abs(signals[i]) < bound.applyAsDouble(i))) {
                return true;
            }
        }
        return false;
    }

    /** Lists the switches from one regime to another, and returns that one. */
    Regime change(double time, Regime before, Regime after) {
        for (int k = 0; k < after.modes().size(); k++) {
            String mode = after.modes().get(k).name();
            if (!diverged && !mode.equals(before.modes().get(k).name())) {
                switches.add(new Switch(time, k, mode));
            }
        }
        return after;
    }

    private static double[] withOne(double[] state) {
        return DoubleStream.concat(Arrays.stream(state), DoubleStream.of(1)).toArray();
    }
}
