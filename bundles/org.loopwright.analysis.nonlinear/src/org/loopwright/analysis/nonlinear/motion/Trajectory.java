package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;

/** The motion of a plant from a state: its samples, and the instants at which its elements switch. */
public final class Trajectory {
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
     * Integrates to the last of some rising times. It ends early after so many switches, or when a signal passes the
     * bound for its index. The samples are at those times, on both sides of each switch, and where a signal turns round.
     */
    public static Trajectory continuous(
            LureSystem plant, double[] start, double[] times, int mostSwitches, IntToDoubleFunction bound) {
        Trajectory motion = new Trajectory(times, bound);
        new SwitchedIntegration(plant, withOne(start), times, motion).run(mostSwitches);
        return motion;
    }

    /** Steps a sampled plant through its sampling instants. */
    public static Trajectory sampled(LureSystem plant, double[] start, double[] times, IntToDoubleFunction bound) {
        Trajectory motion = new Trajectory(times, bound);
        double[] state = withOne(start);
        Regime regime = Regime.atStart(plant, state);
        double[] inputs = new double[plant.elements().size()];
        for (int k = 0; k < times.length && !motion.hasDiverged(); k++) {
            Cancellation.check();
            regime = motion.change(times[k], regime, regime.settled(inputs, state));
            motion.record(times[k], regime.observe(state));
            inputs = regime.signals(state);
            state = regime.advance(state);
            state[start.length] = 1;
        }
        return motion;
    }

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
