package org.loopwright.analysis.nonlinear.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * The past of the signals that enter a plant's delays, which is zero before time 0. Each step of the integration is kept
 * as a polynomial of degree 7, like the integrator's own dense output. Where a signal has a corner, the time at which
 * that leaves the delay is an arrival, and the integration must stop there.
 */
final class DelayLines {
    /** Where a step is sampled, from 0 to 1: the Chebyshev points with both ends. */
    static final double[] NODES = IntStream.range(0, 8)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / 7)) / 2)
            .toArray();

    /** A corner that has passed this many delays is smooth enough to step over, unless it still shows as one. */
    private static final int MOST_PASSES = 4;

    private static final double LEAST_JUMP = 1e-9;

    private final Plant plant;
    private final double resolution;
    private final NavigableMap<Double, Step> steps = new TreeMap<>();

    /** By time, how many delays the corner has passed. */
    private final NavigableMap<Double, Integer> arrivals = new TreeMap<>();

    /** The largest size so far of each delayed state. */
    private final double[] sizes;

    /** For each delay, the value and the rate of its input. */
    private record Step(double from, double to, List<UnivariateFunction> curves) {
        double at(int curve, double time) {
            return curves.get(curve).value(Math.max(0, Math.min(1, (time - from) / (to - from))));
        }
    }

    /** @param resolution times that are closer than this are one */
    DelayLines(Plant plant, double resolution) {
        this.plant = plant;
        this.resolution = resolution;
        sizes = new double[2 * plant.delays().length];
    }

    double nextArrival() {
        return arrivals.isEmpty() ? Double.POSITIVE_INFINITY : arrivals.firstKey();
    }

    /**
     * A copy of a state with the outputs of the delays put in.
     *
     * @param from with {@code to}, a time with no arrival inside. At its ends, the values are the limits from within
     */
    double[] filled(double[] state, double time, double from, double to) {
        double[] filled = state.clone();
        double within = Math.max(from + resolution, Math.min(to - resolution, time));
        for (int curve = 0; curve < sizes.length; curve++) {
            double delay = plant.delays()[curve / 2];
            Map.Entry<Double, Step> step = steps.floorEntry(within - delay);
            filled[plant.delayedState(0) + curve] =
                    step == null ? 0 : step.getValue().at(curve, time - delay);
        }
        return filled;
    }

    /** Keeps a step, given the states at its {@link #NODES}. */
    void add(double from, double to, List<double[]> states, Regime regime) {
        if (sizes.length == 0 || to <= from) {
            return;
        }
        List<double[]> entering =
                states.stream().map(state -> entering(state, regime)).toList();
        List<UnivariateFunction> curves = new ArrayList<>();
        for (int curve = 0; curve < sizes.length; curve++) {
            int index = curve;
            double[] values = entering.stream().mapToDouble(each -> each[index]).toArray();
            sizes[curve] = Arrays.stream(values).map(Math::abs).reduce(sizes[curve], Math::max);
            curves.add(new DividedDifferenceInterpolator().interpolate(NODES, values));
        }
        steps.put(from, new Step(from, to, curves));
        Double oldest =
                steps.floorKey(from - Arrays.stream(plant.delays()).max().orElseThrow() - resolution);
        if (oldest != null) {
            steps.headMap(oldest).clear();
        }
    }

    /**
     * Passes the arrivals that are due, and sends the corner that the signals now have into the delays.
     *
     * @param fresh whether the corner is new, from the start or from a switch
     */
    void restart(double time, double[] state, Regime regime, boolean fresh) {
        Map<Double, Integer> due = arrivals.headMap(time + resolution, true);
        int passes = due.values().stream().reduce(fresh ? 0 : MOST_PASSES, Math::min);
        due.clear();
        double[] entering = entering(state, regime);
        for (int curve = 0; curve < sizes.length; curve++) {
            double before = steps.isEmpty() ? 0 : steps.lastEntry().getValue().at(curve, time);
            if (passes < MOST_PASSES || Math.abs(entering[curve] - before) > LEAST_JUMP * sizes[curve]) {
                arrivals.merge(time + plant.delays()[curve / 2], passes + 1, Math::min);
            }
        }
    }

    private double[] entering(double[] state, Regime regime) {
        double[][] both = {regime.signals(state), regime.slopes(state)};
        return IntStream.range(0, sizes.length)
                .mapToDouble(curve -> both[curve % 2][plant.signals() + curve / 2])
                .toArray();
    }
}
