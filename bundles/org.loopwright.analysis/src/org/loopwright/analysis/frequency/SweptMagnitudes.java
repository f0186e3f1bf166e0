package org.loopwright.analysis.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.loopwright.algebra.numeric.Tolerances;

/** Searches the magnitude of a response that has sums of delayed terms, by bracketing on monotone pieces. */
record SweptMagnitudes(AxisRatio ratio) implements MagnitudeSearch {
    /** A gain that ripples round 1 for ever has no last crossover. */
    private static final int MOST_CROSSINGS = 100;

    /** A peak must rise this far above the level, so that rounding noise on a flat stretch is none. */
    private static final double PROMINENCE = Tolerances.INVISIBLE;

    /** A ripple that goes on for ever repeats itself; the search ends after this many turning points. */
    private static final int MOST_TURNS = 400;

    @Override
    public Crossovers unitCrossings() {
        Sweep sweep = Sweep.ofMagnitude(ratio);
        sweep.skipBelow(0);
        List<Double> heights = new ArrayList<>();
        while (sweep.hasNext() && heights.size() < MOST_CROSSINGS) {
            heights.addAll(sweep.nextCrossings(0, 1));
        }
        return new Crossovers(heights, heights.size() < MOST_CROSSINGS && !sweep.gaveUp());
    }

    @Override
    public OptionalDouble halfPower() {
        double level = ratio.logLowGain() - Math.log(2) / 2;
        Sweep sweep = Sweep.ofMagnitude(ratio);
        while (sweep.hasNext()) {
            List<Double> heights = sweep.nextCrossings(level, 1);
            if (!heights.isEmpty()) {
                return OptionalDouble.of(heights.get(0));
            }
        }
        return ratio.logMagnitudeAtInfinity() < level ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble highestPeak(double logLevel) {
        Sweep sweep = Sweep.ofMagnitude(ratio);
        OptionalDouble peak = OptionalDouble.empty();
        double best = logLevel + PROMINENCE;
        double before = Double.POSITIVE_INFINITY;
        int turnsLeft = ratio.relativeDegree() > 0 ? Integer.MAX_VALUE : MOST_TURNS;
        while (sweep.hasNext() && turnsLeft > 0) {
            sweep.skipBelow(best);
            Sweep.Knot knot = sweep.next();
            turnsLeft -= knot.turningPoint() ? 1 : 0;
            if (knot.turningPoint() && knot.value() >= before && knot.value() > best) {
                best = knot.value() + PROMINENCE;
                peak = OptionalDouble.of(knot.height());
            }
            before = knot.value();
        }
        return peak;
    }
}
