package org.loopwright.analysis.nonlinear.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.loopwright.analysis.integration.DelayIntegrator;

/**
 * The samplers of a system during one run. They all close together, and each reads the value after the jumps that this
 * brings. Within one regime those jumps solve a linear system, which is solved again until the regime stands.
 */
public final class Samplers {
    private static final int MOST_ROUNDS_PER_ELEMENT = 12;

    private final double period;
    private final List<SampledPath> paths;
    private final List<DifferenceEquation> equations;
    private long taken;

    public Samplers(double period, List<SampledPath> paths) {
        this.period = period;
        this.paths = paths;
        equations = paths.stream()
                .map(path -> new DifferenceEquation(path.above(), path.below()))
                .toList();
    }

    /** Returns those of a system that has none. */
    public static Samplers none() {
        return new Samplers(0, List.of());
    }

    double nextInstant() {
        return paths.isEmpty() ? Double.POSITIVE_INFINITY : taken * period;
    }

    boolean isDue(double time) {
        return nextInstant() <= time * (1 + DelayIntegrator.SAME_TIME);
    }

    /**
     * Takes the samples, adds their jumps to the state, and returns the regime after them.
     *
     * @param before the elements' inputs just before
     */
    Regime take(Regime old, double[] before, double[] state) {
        double[] start = state.clone();
        int firstRow = old.modes().size() + 2;
        Regime regime = old.settled(before, start);
        for (int round = 0; round < MOST_ROUNDS_PER_ELEMENT * old.modes().size(); round++) {
            double[] weights = weights(regime, start, firstRow);
            for (int i = 0; i < state.length - 1; i++) {
                state[i] = start[i];
                for (int j = 0; j < weights.length; j++) {
                    state[i] += weights[j] * paths.get(j).jump()[i];
                }
            }
            Regime next = old.settled(before, state);
            if (next.modes().equals(regime.modes())) {
                double[] signals = next.signals(state);
                IntStream.range(0, weights.length).forEach(j -> equations.get(j).advance(signals[firstRow + j]));
                taken++;
                return next;
            }
            regime = next;
        }
        throw Regime.undetermined();
    }

    private double[] weights(Regime regime, double[] state, int firstRow) {
        int count = paths.size();
        double[] signals = regime.signals(state);
        RealMatrix left = MatrixUtils.createRealIdentityMatrix(count);
        RealMatrix right = MatrixUtils.createRealMatrix(count, 1);
        for (int j = 0; j < count; j++) {
            right.setEntry(j, 0, equations.get(j).output(signals[firstRow + j]));
            double[] moved = regime.signals(Arrays.copyOf(paths.get(j).jump(), state.length));
            for (int i = 0; i < count; i++) {
                left.addToEntry(i, j, -equations.get(i).direct() * moved[firstRow + i]);
            }
        }
        return Regime.solve(left, right).getColumn(0);
    }
}
