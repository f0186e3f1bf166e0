package org.loopwright.analysis.nonlinear.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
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
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.result.Numbers;

/**
 * Integrates a plant by Dormand and Prince's method of order 8, to a relative tolerance of 1e-11, with its delays as
 * delays. It goes leg by leg, so that no step crosses a corner or a jump. A leg ends at a switching instant, which is
 * found as a root on the method's dense output, or where a corner leaves one of the {@link DelayLines}.
 */
final class Integration {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_EVALUATIONS = 3_000_000;

    /** Times that differ by less than this share of the whole are one. */
    private static final double RESOLUTION = 1e-12;

    /** A signal that moves by less than this share of the largest state is at rest, and has no turning points. */
    private static final double AT_REST = 1e-9;

    private final Plant plant;
    private final double[] times;
    private final double end;

    /** The size below which a state's error counts absolutely. */
    private final double floor;

    private final Motion motion;
    private final DelayLines lines;
    private Regime regime;
    private double[] state;
    private double time;
    private int nextTime;
    private int evaluations;

    /** Takes the state with a 1 appended, and the rising times of the samples. */
    Integration(Plant plant, double[] start, double[] times, Motion motion) {
        this.plant = plant;
        this.times = times;
        this.motion = motion;
        end = times[times.length - 1];
        floor = 1e-3
                * Math.min(
                        1,
                        plant.elements().stream()
                                .mapToDouble(Nonlinearity::scale)
                                .max()
                                .orElse(1));
        lines = new DelayLines(plant, RESOLUTION * end);
        state = start;
        regime = Regime.atStart(plant, start, true).settled(start, true);
    }

    void run(int mostSwitches) {
        lines.restart(0, state, regime, true);
        int switches = 0;
        while (nextTime < times.length && switches <= mostSwitches && !motion.hasDiverged()) {
            Leg leg = new Leg();
            leg.integrate();
            if (nextTime < times.length) {
                motion.record(time, state, regime);
                double[] before = regime.signals(state);
                state = lines.filled(state, time, time, Double.POSITIVE_INFINITY);
                Regime old = regime;
                regime = motion.change(time, old, old.settled(before, state, true));
                motion.record(time, state, regime);
                lines.restart(time, state, regime, regime != old);
                switches += leg.stopped ? 1 : 0;
            }
        }
    }

    /** The integration within one regime, up to the next arrival at most. */
    private final class Leg implements FirstOrderDifferentialEquations, EventHandler, StepHandler {
        private final double from = time;
        private final double to = Math.min(end, lines.nextArrival());

        /** A time at an arrival belongs to the next leg, so that its value is the one after any jump. */
        private final double lastRecorded = lines.nextArrival() - RESOLUTION * end;

        private boolean stopped;

        void integrate() {
            if (to - from <= RESOLUTION * end) {
                due(to).forEach(at -> motion.record(at, state, regime));
                time = to;
                return;
            }
            DormandPrince853Integrator integrator = new DormandPrince853Integrator(
                    0, Math.min(end, plant.shortestDelay()), TOLERANCE * floor, TOLERANCE);
            integrator.addEventHandler(this, end / times.length, 1e-15 * end, 1000);
            integrator.addStepHandler(this);
            try {
                time = integrator.integrate(this, from, state, to, state);
            } catch (MathIllegalArgumentException | MathIllegalStateException e) {
                throw new InputException(
                        "The simulation cannot go on after " + Numbers.format(time, "s")
                                + ": no step is accurate enough.",
                        e);
            }
            state = filled(time, state);
        }

        @Override
        public int getDimension() {
            return state.length;
        }

        @Override
        public void computeDerivatives(double t, double @Nullable [] values, double @Nullable [] derivative) {
            if (++evaluations > MOST_EVALUATIONS) {
                throw new InputException(
                        "The diagram has modes too fast, or delays too short, to be followed for so long. Choose an earlier end.");
            }
            System.arraycopy(regime.advance(filled(t, values)), 0, derivative, 0, state.length);
        }

        @Override
        public double g(double t, double @Nullable [] values) {
            double[] at = filled(t, values);
            return Math.min(regime.slack(at), motion.room(at));
        }

        @Override
        public Action eventOccurred(double t, double @Nullable [] values, boolean increasing) {
            stopped = true;
            return Action.STOP;
        }

        @Override
        public void handleStep(@Nullable StepInterpolator step, boolean last) {
            Cancellation.check();
            StepInterpolator dense = Objects.requireNonNull(step);
            double start = dense.getPreviousTime();
            double finish = dense.getCurrentTime();
            DoubleFunction<double[]> stateAt = at -> {
                dense.setInterpolatedTime(at);
                return filled(at, dense.getInterpolatedState());
            };
            double[] nodes = Arrays.stream(DelayLines.NODES)
                    .map(node -> start + node * (finish - start))
                    .toArray();
            List<double[]> states = Arrays.stream(nodes).mapToObj(stateAt).toList();
            DoubleStream.concat(due(finish), turningPoints(nodes, states, stateAt))
                    .sorted()
                    .forEach(at -> motion.record(at, stateAt.apply(at), regime));
            lines.add(start, finish, states, regime);
        }

        @Override
        public void init(double t, double @Nullable [] values, double until) {
            // A leg is used once.
        }

        @Override
        public void resetState(double t, double @Nullable [] values) {
            // A switch changes the law, never the state.
        }

        private double[] filled(double at, double @Nullable [] values) {
            return lines.filled(Objects.requireNonNull(values), at, from, to);
        }

        /** Takes the times that are to be sampled up to a limit. */
        private DoubleStream due(double limit) {
            int first = nextTime;
            while (nextTime < times.length && times[nextTime] <= Math.min(limit, lastRecorded)) {
                nextTime++;
            }
            return Arrays.stream(times, first, nextTime);
        }

        /** Where the input of an element, or the output, turns round between two nodes. */
        private DoubleStream turningPoints(double[] nodes, List<double[]> states, DoubleFunction<double[]> stateAt) {
            List<double[]> slopes = states.stream().map(regime::slopes).toList();
            double least = AT_REST
                    * Arrays.stream(states.get(0), 0, plant.delayedState(0))
                            .map(Math::abs)
                            .max()
                            .orElse(0);
            DoubleStream.Builder turns = DoubleStream.builder();
            for (int row = 0; row <= plant.elements().size(); row++) {
                int signal = row;
                UnivariateFunction slope = at -> regime.slopes(stateAt.apply(at))[signal];
                for (int i = 1; i < nodes.length; i++) {
                    double left = slopes.get(i - 1)[row];
                    double right = slopes.get(i)[row];
                    double length = nodes[i] - nodes[i - 1];
                    if (left * right < 0 && Math.abs(left - right) * length > least) {
                        turns.add(new BrentSolver(1e-15, 1e-6 * length, 0).solve(1000, slope, nodes[i - 1], nodes[i]));
                    }
                }
            }
            return turns.build();
        }
    }
}
