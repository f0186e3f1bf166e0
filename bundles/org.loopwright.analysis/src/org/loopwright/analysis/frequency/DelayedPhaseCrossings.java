package org.loopwright.analysis.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.Polar;

/**
 * Chooses among the endless phase crossovers of a loop with a delay: the first ten, the nearest gain margin on either
 * side of 1, and every one that can bound stability.
 *
 * <p>As the gain rises through a margin, two closed-loop poles cross the axis: to the right if the phase falls there,
 * to the left if it rises. The loop can be stable only in the gain intervals where the running total is lowest. The
 * search ends where the magnitude has fallen for good below that of every crossover that matters.
 */
final class DelayedPhaseCrossings {
    private static final int LISTED = 10;
    private static final int MOST_SEARCHED = 2000;

    /** This many times above its last corner, a response follows its asymptotes. */
    private static final double FAR = 30;
    /** At this share of its first corner, the phase still has the slope that it starts with. */
    private static final double NEAR_ZERO = 1e-6;
    /** A bound that fails over this share of a frequency fails because the magnitude is near the level. */
    private static final double SHORTEST_STEP = 1e-3;

    /** @param change how many poles move to the right as the gain rises through the margin */
    private record Crossing(double height, double logFactor, int change) {}

    private final AxisRatio ratio;
    private final List<Crossing> found = new ArrayList<>();
    private final double lastLandmark;
    private final boolean complete;

    DelayedPhaseCrossings(AxisRatio ratio) {
        this.ratio = ratio;
        lastLandmark = Arrays.stream(ratio.landmarks()).max().orElseThrow();
        if (ratio.integrators() == 0 && ratio.startsNegative()) {
            found.add(new Crossing(
                    0,
                    -ratio.logLowGain(),
                    ratio.at(ratio.landmarks()[0] * NEAR_ZERO).phaseSlope() < 0 ? 1 : -1));
        }
        Sweep sweep = Sweep.ofPhase(ratio);
        boolean settled = false;
        double nextCheck = 0;
        while (!settled && sweep.hasNext() && found.size() < MOST_SEARCHED) {
            sweep.nextCrossings(0, MOST_SEARCHED).stream()
                    .filter(height -> !ratio.isRoot(height))
                    .forEach(this::add);
            if (sweep.height() > nextCheck) {
                settled = found.size() > LISTED ? nothingMattersBeyond(sweep.height()) : hasLevelledOff(sweep.height());
                nextCheck = sweep.height() * 1.5;
            }
        }
        complete = settled || ratio.relativeDegree() <= 0 || found.size() <= LISTED && !sweep.gaveUp();
    }

    /** Returns the chosen heights above 0, rising. */
    List<Double> heights() {
        Set<Crossing> chosen = new HashSet<>(decisive());
        found.stream().filter(crossing -> crossing.height() > 0).limit(LISTED).forEach(chosen::add);
        return found.stream()
                .filter(chosen::contains)
                .map(Crossing::height)
                .filter(height -> height > 0)
                .toList();
    }

    /** Returns false if the search was cut off while a crossover that matters might still have come. */
    boolean isComplete() {
        return complete;
    }

    private void add(double height) {
        Polar value = ratio.at(height);
        found.add(new Crossing(height, -value.logMagnitude(), value.phaseSlope() < 0 ? 2 : -2));
    }

    private List<Crossing> decisive() {
        // Past the margin at infinite frequency, endless poles are unstable whatever the count says.
        double logLimit = -ratio.logMagnitudeAtInfinity();
        List<Crossing> byFactor = found.stream()
                .filter(crossing -> crossing.logFactor() < logLimit - Tolerances.ROUNDING)
                .sorted(Comparator.comparingDouble(Crossing::logFactor))
                .toList();
        int[] totals = new int[byFactor.size() + 1];
        for (int i = 0; i < byFactor.size(); i++) {
            totals[i + 1] = totals[i] + byFactor.get(i).change();
        }
        int lowest = Arrays.stream(totals).min().orElse(0);
        long below =
                byFactor.stream().filter(crossing -> crossing.logFactor() < 0).count();
        return IntStream.range(0, byFactor.size())
                .filter(i -> totals[i] == lowest || totals[i + 1] == lowest || i == below || i == below - 1)
                .mapToObj(byFactor::get)
                .toList();
    }

    /** A delay that is only inside an inner loop fades, and leaves a last crossover like a rational function's. */
    private boolean hasLevelledOff(double height) {
        return height > FAR * lastLandmark
                && found.stream().noneMatch(crossing -> crossing.height() > height / 2)
                && Math.abs(ratio.at(height).phase() - ratio.at(height / 2).phase()) < Math.PI / 4;
    }

    private boolean nothingMattersBeyond(double height) {
        double end = FAR * lastLandmark;
        double logLevel = -Math.max(
                0, decisive().stream().mapToDouble(Crossing::logFactor).max().orElse(0));
        if (logLevel <= ratio.logMagnitudeAtInfinity()) {
            return height > end;
        }
        double from = height;
        double step = height;
        while (from < end && step > SHORTEST_STEP * from) {
            if (ratio.staysBelow(logLevel, from, from + step)) {
                from += step;
                step = Math.min(2 * step, from);
            } else {
                step /= 2;
            }
        }
        return from >= end;
    }
}
