package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;

/** The motion of a plant from a state: its samples, and the instants at which its elements switch. */
public final class Motion {
    /** The state with a 1 appended; and the elements' inputs, the observed signals and the elements' outputs. */
    public record Sample(double time, double[] state, double[] signals) {}

    /** An element enters a mode. */
    public record Switch(double time, int element, String mode) {}

    private final List<Sample> samples = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final double end;
    private final double bound;

    private Motion(double[] times, double bound) {
        this.end = times[times.length - 1];
        this.bound = bound;
    }

    /**
     * Integrates to the last of some rising times. It ends early after so many switches, or when a state passes the
     * bound. The samples are at those times, on both sides of each switch, and where a signal turns round.
     */
    public static Motion continuous(Plant plant, double[] start, double[] times, int mostSwitches, double bound) {
        Motion motion = new Motion(times, bound);
        new Integration(plant, withOne(start), times, motion).run(mostSwitches);
        return motion;
    }

    /** Steps a sampled plant through its sampling instants. */
    public static Motion sampled(Plant plant, double[] start, double[] times, double bound) {
        Motion motion = new Motion(times, bound);
        double[] state = withOne(start);
        Regime regime = Regime.atStart(plant, state, false);
        double[] inputs = new double[plant.elements().size()];
        for (int k = 0; k < times.length && !motion.hasDiverged(); k++) {
            Cancellation.check();
            regime = motion.change(times[k], regime, regime.settled(inputs, state, false));
            motion.record(times[k], state, regime);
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

    /** Whether it ended because a state passed the bound. */
    public boolean hasDiverged() {
        return !samples.isEmpty() && !(room(last().state()) > 0);
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** Positive while every state is within the bound. */
    double room(double[] state) {
        return 1
                - Arrays.stream(state, 0, state.length - 1).map(Math::abs).max().orElse(0) / bound;
    }

    void record(double time, double[] state, Regime regime) {
        samples.add(new Sample(time, state.clone(), regime.observe(state)));
    }

    /** Lists the switches from one regime to another, and returns that one. */
    Regime change(double time, Regime before, Regime after) {
        for (int k = 0; k < after.modes().size(); k++) {
            String mode = after.modes().get(k).name();
            if (!mode.equals(before.modes().get(k).name())) {
                switches.add(new Switch(time, k, mode));
            }
        }
        return after;
    }

    private static double[] withOne(double[] state) {
        return DoubleStream.concat(Arrays.stream(state), DoubleStream.of(1)).toArray();
    }
}
