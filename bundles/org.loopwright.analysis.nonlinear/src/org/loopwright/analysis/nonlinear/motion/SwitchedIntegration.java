package org.loopwright.analysis.nonlinear.motion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.analysis.integration.DelayIntegrator;
import org.loopwright.analysis.integration.DelayLine;
import org.loopwright.analysis.integration.SchurForm;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.nonlinear.element.ElementMode;

/**
 * Follows a system in continuous time. Within one {@link Regime} it is linear, so the {@link DelayIntegrator} takes the
 * steps. Each step is a polynomial, on which the first switching instant is a root that cannot be missed; the step is
 * then taken again, to end there. Steps also end at the instants of the {@link Samplers}.
 */
final class SwitchedIntegration {
    /** The input of an element is accurate against this share of the element's scale, until it is larger. */
    private static final double LEAST_SHARE = 1e-3;

    private final LureSystem plant;
    private final double[] times;
    private final Trajectory trajectory;
    /** The indexes of the states that are integrated, with the constant 1, and then of those that leave the lines. */
    private final int[] columns;

    private final int integrated;
    private final int delayedRates;
    private final Map<List<ElementMode>, SchurForm> forms = new HashMap<>();
    private final DelayIntegrator integrator;
    private final Samplers samplers;
    private Regime regime;
    private int switchesAtSamples;
    private int nextTime;

    /** Takes the state with a 1 appended, and the rising times of the samples. */
    SwitchedIntegration(LureSystem plant, Samplers samplers, double[] start, double[] times, Trajectory trajectory) {
        this.samplers = samplers;
        this.plant = plant;
        this.times = times;
        this.trajectory = trajectory;
        int delays = plant.delays().length;
        integrated = plant.delayedState(0) + 1;
        delayedRates = plant.needsDelayedRates() ? delays : 0;
        int lines = delays + delayedRates;
        columns = Stream.of(
                        IntStream.range(0, plant.delayedState(0)),
                        IntStream.of(plant.states()),
                        IntStream.range(0, lines).map(line -> plant.delayedState(line % delays) + line / delays))
                .flatMapToInt(Function.identity())
                .toArray();
        int elements = plant.elements().size();
        int firstSource = plant.signals() + 2 * elements;
        regime = Regime.atStart(plant, start).settled(start);
        if (samplers.isDue(0)) {
            regime = samplers.take(regime, regime.signals(start), start);
        }
        integrator = new DelayIntegrator(
                form().system(),
                IntStream.range(0, lines)
                        .mapToObj(line -> new DelayLine(firstSource + line, plant.delays()[line % delays]))
                        .toList(),
                DelayIntegrator.Drive.NONE,
                1 / plant.pace(),
                IntStream.range(0, firstSource + lines)
                        .mapToDouble(k -> k < elements
                                ? LEAST_SHARE * plant.elements().get(k).scale()
                                : 0)
                        .toArray());
        restart(start);
    }

    void run(int mostSwitches) {
        double[] state = state(integrator::input);
        recordDue(state);
        while (nextTime < times.length
                && trajectory.switches().size() - switchesAtSamples < mostSwitches
                && !trajectory.hasDiverged()) {
            double from = integrator.time();
            DelayIntegrator.Step step = integrator.attempt(Math.min(times[times.length - 1], samplers.nextInstant()));
            double instant = regime.firstSwitch(state, step.outputs());
            if (instant < step.to()) {
                step = integrator.attempt(Math.max(instant, from + Math.ulp(step.to())));
            }
            integrator.accept(step);
            record(step);
            state = state(integrator::input);
            if (instant <= step.to() || integrator.isAtBreakpoint() || samplers.isDue(step.to())) {
                settle(state(step::lastInput), state);
            }
            recordDue(state);
        }
    }

    /** Records both sides of an instant at which signals may jump, and makes the switches that are due there. */
    private void settle(double[] before, double[] after) {
        double time = integrator.time();
        Regime old = regime;
        trajectory.record(time, old.observe(before));
        boolean sampled = samplers.isDue(time) && !trajectory.hasDiverged();
        int switches = trajectory.switches().size();
        regime = trajectory.change(
                time,
                old,
                sampled ? samplers.take(old, old.signals(before), after) : old.settled(old.signals(before), after));
        switchesAtSamples += sampled ? trajectory.switches().size() - switches : 0;
        trajectory.record(time, regime.observe(after));
        if (regime != old || sampled) {
            restart(after);
        }
    }

    private void restart(double[] state) {
        double[] own =
                Arrays.stream(columns, 0, integrated).mapToDouble(i -> state[i]).toArray();
        integrator.restart(form().system(), form().triangular(own), 0);
    }

    private SchurForm form() {
        return forms.computeIfAbsent(
                regime.modes(),
                key -> new SchurForm(regime.flow(columns, integrated, delayedRates), integrated, plant.pace()));
    }

    /** The present state, with what leaves each line. */
    private double[] state(IntToDoubleFunction line) {
        double[] own = form().original(integrator.state());
        double[] state = new double[plant.states() + 1];
        for (int i = 0; i < columns.length; i++) {
            state[columns[i]] = i < integrated ? own[i] : line.applyAsDouble(i - integrated);
        }
        return state;
    }

    /** Records the times within a step, and where the input of an element, or the output, turns round. */
    private void record(DelayIntegrator.Step step) {
        int first = nextTime;
        while (nextTime < times.length && times[nextTime] < step.to() * (1 - DelayIntegrator.SAME_TIME)) {
            nextTime++;
        }
        List<Segment> observed =
                step.outputs().subList(0, plant.signals() + plant.elements().size());
        DoubleFunction<double[]> signals =
                time -> observed.stream().mapToDouble(each -> each.at(time)).toArray();
        DoubleStream turns = IntStream.rangeClosed(0, plant.elements().size())
                .filter(row -> observed.get(row).spread() > step.tolerated()[row])
                .mapToObj(row -> observed.get(row).turningPoints())
                .flatMapToDouble(Arrays::stream);
        DoubleStream.concat(Arrays.stream(times, first, nextTime), turns)
                .sorted()
                .forEach(time -> trajectory.record(time, signals.apply(time)));
        trajectory.recordIfBeyondBounds(step.to(), signals.apply(step.to()));
    }

    /** A time at the end of a step gets the value after any jump there. */
    private void recordDue(double[] state) {
        while (nextTime < times.length && times[nextTime] <= integrator.time() * (1 + DelayIntegrator.SAME_TIME)) {
            trajectory.record(times[nextTime++], regime.observe(state));
        }
    }
}
