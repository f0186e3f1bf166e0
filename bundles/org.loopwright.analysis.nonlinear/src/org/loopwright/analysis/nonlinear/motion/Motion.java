package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.nonlinear.element.Mode;
import org.loopwright.analysis.result.Numbers;

/**
 * The motion of a plant from a state. Between switching instants it is integrated by Dormand and Prince's method of order
 * 8, to a relative tolerance of 1e-11. Each instant is found as a root on the method's dense output, and the integration
 * starts afresh there, so no step crosses a corner or a jump.
 */
public final class Motion {
    /** The state with a 1 appended; and the elements' inputs, the observed signals and the elements' outputs. */
    public record Sample(double time, double[] state, double[] signals) {}

    /** An element enters a mode. */
    public record Switch(double time, int element, String mode) {}

    private static final double TOLERANCE = 1e-11;
    private static final int MOST_EVALUATIONS = 3_000_000;

    private final List<Sample> samples = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final double[] times;
    private final double bound;
    private Regime regime;
    private double[] state;
    private double time;
    private int nextTime;
    private int evaluations;

    private Motion(Plant plant, double[] start, double[] times, double bound, boolean continuous) {
        this.times = times;
        this.bound = bound;
        state = Arrays.copyOf(start, start.length + 1);
        state[start.length] = 1;
        regime = new Regime(
                plant,
                IntStream.range(0, plant.elements().size())
                        .mapToObj(k -> plant.elements()
                                .get(k)
                                .start(continuous && plant.canSlide(k) && plant.input(k, start) == 0))
                        .toList());
    }

    /**
     * Integrates to the last of some rising times. It ends early after so many switches, or when a state passes the bound.
     * The samples are at those times, and on both sides of each switch.
     */
    public static Motion continuous(Plant plant, double[] start, double[] times, int mostSwitches, double bound) {
        Motion motion = new Motion(plant, start, times, bound, true);
        motion.regime = motion.regime.settled(motion.state, true);
        for (int legs = 0;
                motion.nextTime < times.length && legs <= mostSwitches && motion.room(motion.state) > 0;
                legs++) {
            motion.integrate();
            if (motion.nextTime < times.length) {
                motion.record(motion.time, motion.state);
                motion.settle(true);
                motion.record(motion.time, motion.state);
            }
        }
        return motion;
    }

    /** Steps a sampled plant through its sampling instants. */
    public static Motion sampled(Plant plant, double[] start, double[] times, double bound) {
        Motion motion = new Motion(plant, start, times, bound, false);
        while (motion.nextTime < times.length && motion.room(motion.state) > 0) {
            Cancellation.check();
            motion.time = times[motion.nextTime++];
            motion.settle(false);
            motion.record(motion.time, motion.state);
            motion.state = motion.regime.advance(motion.state);
            motion.state[start.length] = 1;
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
        return nextTime == times.length;
    }

    /** Whether it ended because a state passed the bound. */
    public boolean hasDiverged() {
        return !(room(state) > 0);
    }

    private double room(double[] values) {
        return 1
                - Arrays.stream(values, 0, values.length - 1)
                                .map(Math::abs)
                                .max()
                                .orElse(0)
                        / bound;
    }

    private void record(double at, double[] values) {
        samples.add(new Sample(at, values.clone(), regime.observe(values)));
    }

    private void settle(boolean continuous) {
        List<Mode> before = regime.modes();
        regime = regime.settled(state, continuous);
        IntStream.range(0, before.size())
                .filter(k -> !before.get(k).name().equals(regime.modes().get(k).name()))
                .forEach(k ->
                        switches.add(new Switch(time, k, regime.modes().get(k).name())));
    }

    private void integrate() {
        double end = times[times.length - 1];
        if (end - time <= 1e-12 * end) {
            recordUntil(end, at -> state);
            return;
        }
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, end, TOLERANCE * 1e-3, TOLERANCE);
        Leg leg = new Leg();
        integrator.addEventHandler(leg, end / times.length, 1e-15 * end, 1000);
        integrator.addStepHandler(leg);
        try {
            time = integrator.integrate(leg, time, state, end, state);
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            throw new InputException(
                    "The simulation cannot go on after " + Numbers.format(time, "s") + ": no step is accurate enough.",
                    e);
        }
    }

    private void recordUntil(double end, DoubleFunction<double[]> stateAt) {
        for (; nextTime < times.length && times[nextTime] <= end; nextTime++) {
            record(times[nextTime], stateAt.apply(times[nextTime]));
        }
    }

    /** The integration within one regime. */
    private final class Leg implements FirstOrderDifferentialEquations, EventHandler, StepHandler {
        @Override
        public int getDimension() {
            return state.length;
        }

        @Override
        public void computeDerivatives(double t, double @Nullable [] values, double @Nullable [] derivative) {
            if (++evaluations > MOST_EVALUATIONS) {
                throw new InputException(
                        "The diagram has modes too fast to be followed for so long. Choose an earlier end.");
            }
            System.arraycopy(regime.advance(Objects.requireNonNull(values)), 0, derivative, 0, state.length);
        }

        @Override
        public double g(double t, double @Nullable [] values) {
            double[] at = Objects.requireNonNull(values);
            return Math.min(regime.slack(at), room(at));
        }

        @Override
        public Action eventOccurred(double t, double @Nullable [] values, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void handleStep(@Nullable StepInterpolator step, boolean last) {
            Cancellation.check();
            StepInterpolator dense = Objects.requireNonNull(step);
            recordUntil(dense.getCurrentTime(), at -> {
                dense.setInterpolatedTime(at);
                return dense.getInterpolatedState();
            });
        }

        @Override
        public void init(double t, double @Nullable [] values, double end) {
            // A leg keeps nothing of its own.
        }

        @Override
        public void resetState(double t, double @Nullable [] values) {
            // A switch changes the law, never the state.
        }
    }
}
