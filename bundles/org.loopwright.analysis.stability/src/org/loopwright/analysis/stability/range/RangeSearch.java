package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.stability.range.Trials.Outcome;

/**
 * Stable ranges where algebra cannot give them, as with a sample time both inside and outside exp(−T). Values of both
 * signs are judged on the true system, in equal ratios across the {@link Members#scales}, and each change between two
 * neighbours is located by bisection. An interval that lies between two neighbours can be missed.
 */
final class RangeSearch {

    private static final int VALUES_PER_DECADE = 8;
    /** Scales that lie very far apart get fewer values a decade. */
    private static final int MOST_VALUES = 160;
    /** The factors by which the search goes below the least scale, and above the greatest. */
    private static final double BELOW = 1e3;

    private static final double ABOVE = 1e2;
    /** While it is still stable there, it goes on for so many decades, one value in each. */
    private static final int FURTHER_DECADES = 12;
    /** Where windows of stability recur, so many equal steps are taken to each side of the one nearest to 0. */
    private static final int MOST_STEPS = 250;
    /** Windows that still recur beyond this share of those steps are taken to go on. */
    private static final double LAST_STRETCH = 0.9;
    /** The digits of a limit that bisection makes sure of. */
    private static final int DIGITS = 12;
    /** A pair of poles with less damping than this, or less phase margin in radians, is the one that crosses at a limit. */
    private static final double UNDAMPED = 1e-6;
    /** Nearer than this share to a limit at which delayed poles come in from infinity, they take too long to count. */
    private static final double CROWDED = 1e-2;

    private final Members family;
    private final Trials trials;
    private final NavigableMap<Double, Outcome> judged = new TreeMap<>();
    /** The ranges of an approximant, where that is rational in the parameter. */
    private final List<Interval> guesses;

    RangeSearch(Members family) {
        this.family = family;
        trials = new Trials(family);
        guesses = family.guesses();
    }

    ParameterRanges run() {
        survey();
        Optional<String> steps = stepThroughWindows();
        List<Interval> intervals = new ArrayList<>();
        Limit low = Limit.LOWEST;
        for (double value : judged.keySet()) {
            if (judged.get(value) == Outcome.STABLE) {
                Map.Entry<Double, Outcome> below = judged.lowerEntry(value);
                Map.Entry<Double, Outcome> above = judged.higherEntry(value);
                low = below != null && below.getValue() != Outcome.STABLE ? limit(value, below.getKey()) : low;
                if (above == null || above.getValue() != Outcome.STABLE) {
                    intervals.add(new Interval(low, above == null ? Limit.HIGHEST : limit(value, above.getKey())));
                }
            }
        }
        // A single value, such as one that switches an integrator off, is no range.
        intervals.removeIf(interval -> interval.low().value() == interval.high().value());
        return new ParameterRanges(
                intervals, new Assurance(Certainty.SEARCHED, caveats(steps)).and(trials.assurance()));
    }

    /** Goes from the middle outwards, since values far out are the likeliest to use up the trials. */
    private void survey() {
        double[] scales = family.scales();
        double least = scales[0] / BELOW;
        double greatest = scales[scales.length - 1] * ABOVE;
        int density = (int) Math.max(1, Math.min(VALUES_PER_DECADE, MOST_VALUES / Math.log10(greatest / least)));
        double middle = scales[scales.length / 2];
        // The scales themselves are not tried: a limit may lie just there, and be slow to judge.
        DoubleStream sizes = Arrays.stream(ScalarSearch.logarithmicGrid(least / Math.E, greatest * Math.PI, density));
        judge(0);
        DoubleStream.concat(
                        sizes.flatMap(size -> DoubleStream.of(size, -size)),
                        guesses.stream().mapToDouble(Interval::middle))
                .boxed()
                .sorted(Comparator.comparingDouble(value -> Math.abs(Math.log(Math.abs(value) / middle))))
                .forEach(value -> judge(Rational.of(value).round(DIGITS / 2).doubleValue()));
        if (judged.size() <= 1) {
            throw new LimitException("The stable range of " + family.parameter()
                    + " cannot be searched, as its values give numbers too large to compute with.");
        }
        for (double end : List.of(judged.firstKey(), judged.lastKey())) {
            for (int decade = 1;
                    decade <= FURTHER_DECADES && judged.get(end * Math.pow(10, decade - 1)) == Outcome.STABLE;
                    decade++) {
                judge(end * Math.pow(10, decade));
            }
        }
    }

    /** A delay or a cosine makes windows recur at equal distances, which equal ratios soon stride over. Says where it looked. */
    private Optional<String> stepThroughWindows() {
        double[] changes = changes(judged);
        if (changes.length < 3) {
            return Optional.empty();
        }
        double step = IntStream.range(1, changes.length)
                        .mapToDouble(i -> changes[i] - changes[i - 1])
                        .min()
                        .orElseThrow()
                / 2;
        double first = Arrays.stream(changes)
                .boxed()
                .min(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        double reach = Math.min(2 * (changes[changes.length - 1] - changes[0]), MOST_STEPS * step);
        DoubleStream.iterate(first - reach + step / Math.PI, value -> value < first + reach, value -> value + step)
                .forEach(this::judge);
        boolean cutBelow = cutOff(judged.descendingMap(), first, -reach);
        boolean cutAbove = cutOff(judged, first, reach);
        return Optional.of(
                "Windows of stability recur, so it also went in steps of " + Numbers.format(step, 2) + " from "
                        + Numbers.format(first - reach, 2) + " to " + Numbers.format(first + reach, 2)
                        + (cutBelow || cutAbove ? ". There are more windows beyond, which are not listed." : "."));
    }

    /** Sparse values among endless windows would join them at random, so those beyond an end go, with the window at it. */
    private static boolean cutOff(NavigableMap<Double, Outcome> outwards, double first, double reach) {
        double end = first + reach;
        boolean endless = changes(outwards.tailMap(first + LAST_STRETCH * reach, false)).length > 1;
        while (endless
                && (!outwards.tailMap(end, false).isEmpty()
                        || outwards.lastEntry().getValue() == Outcome.STABLE)) {
            outwards.pollLastEntry();
        }
        return endless;
    }

    /** The values that differ in stability from the one before, other than next to 0. */
    private static double[] changes(NavigableMap<Double, Outcome> values) {
        List<Double> keys = List.copyOf(values.keySet());
        return IntStream.range(1, keys.size())
                .filter(i -> keys.get(i) != 0 && keys.get(i - 1) != 0)
                .filter(i ->
                        (values.get(keys.get(i)) == Outcome.STABLE) != (values.get(keys.get(i - 1)) == Outcome.STABLE))
                .mapToDouble(keys::get)
                .toArray();
    }

    private void judge(double value) {
        Outcome outcome = trials.judge(value);
        if (outcome != Outcome.OUT_OF_REACH) {
            judged.put(value, outcome);
        }
    }

    private List<String> caveats(Optional<String> steps) {
        String name = family.parameter();
        double least = judged.keySet().stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
        List<String> caveats = new ArrayList<>(List.of("The range of " + name + " comes from a search of "
                + judged.size() + " values between "
                + Numbers.format(judged.firstKey(), 2) + " and " + Numbers.format(judged.lastKey(), 2)
                + ", in equal ratios down to a size of "
                + Numbers.format(least, 2) + ". It could miss an interval or a gap between two of them, or beyond."));
        steps.ifPresent(caveats::add);
        Stream.of(judged.firstKey(), judged.lastKey())
                .filter(end -> judged.get(end) == Outcome.STABLE)
                .forEach(end -> caveats.add("The system is still stable at " + name + " = " + Numbers.format(end, 2)
                        + ", where the search ends. That it stays so without end is not proved."));
        return caveats;
    }

    private Limit limit(double stable, double other) {
        if (stable == 0 || other == 0) {
            return Limit.edge(0);
        }
        // An approximant has the gain of the delay at infinite frequency, so a limit that it has there is the true one.
        for (Limit guess : new ParameterRanges(guesses, Assurance.NUMERIC).limits()) {
            double share = (guess.value() - stable) / (other - stable);
            if (Double.isInfinite(guess.height())
                    && share > 0
                    && share <= 1
                    && trials.isStable(guess.value() + CROWDED * (stable - guess.value()))) {
                return guess;
            }
        }
        double last = ScalarSearch.boundary(trials::isStable, stable, other, Math.pow(10, -DIGITS - 1));
        double beyond = last + Math.copySign(Tolerances.INVISIBLE * last, other - stable);
        return new Limit(Rational.of(last).round(DIGITS).doubleValue(), Optional.empty(), height(last, beyond));
    }

    /** A pole passes through 0 or infinity where the lowest or the highest coefficient changes its sign. */
    private double height(double stable, double beyond) {
        Optional<Polynomial> inside = halfPlaneForm(stable);
        Optional<Polynomial> outside = halfPlaneForm(beyond);
        if (inside.isEmpty() || outside.isEmpty()) {
            return Double.NaN;
        }
        boolean lowest = inside.get().coefficient(0).signum()
                != outside.get().coefficient(0).signum();
        boolean highest = inside.get().leadingCoefficient().signum()
                != outside.get().leadingCoefficient().signum();
        if (lowest != highest) {
            return lowest ? 0 : Double.POSITIVE_INFINITY;
        }
        SortedMap<RationalFunction, RationalFunction> terms =
                family.member(stable).orElseThrow().byDelay();
        if (terms.size() > 1) {
            // No approximant follows the phase far enough; the delayed terms against the first are a loop with no
            // margin.
            RationalFunction loop = family.member(stable)
                    .orElseThrow()
                    .divide(terms.get(terms.firstKey()))
                    .subtract(RationalFunction.ONE);
            return Margins.of(FrequencyResponse.of(loop, family.time()))
                    .leastPhase()
                    .filter(margin -> Math.abs(Math.toRadians(margin.degrees())) < UNDAMPED)
                    .map(PhaseMargin::frequency)
                    .orElse(Double.NaN);
        }
        return StableRanges.nearestPair(inside.get())
                .filter(pair -> Math.abs(pair.re()) < UNDAMPED * pair.abs())
                .map(pair -> Math.abs(pair.im()))
                .orElse(Double.NaN);
    }

    private Optional<Polynomial> halfPlaneForm(double value) {
        return family.member(value)
                .flatMap(member -> InputException.unlessBadInput(() -> Polynomial.of(
                        family.approximated(member, 2), family.time().variable())))
                .map(polynomial -> family.time().toHalfPlane(polynomial, polynomial.degree()));
    }
}
