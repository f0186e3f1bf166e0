package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.stability.plane.PadeOrder;
import org.loopwright.analysis.stability.plane.Plane;

/**
 * Stable ranges where algebra alone cannot give them: with delays, or with the parameter inside a function, as a
 * sample time is in exp(-T). Each limit is found by bisection between a stable and an unstable value, each judged on the
 * true system. The first values come from a Padé approximant or from a grid, so an interval may be missed.
 */
public final class RangeSearch {
    /** Far above the order that is shown, since this approximant only says where to look. */
    private static final int PADE_ORDER = 10;

    private static final int STEPS_PER_DECADE = 6;
    private static final int DECADES = 4;
    private static final int MOST_HALVINGS = 60;
    private static final int MOST_WIDENINGS = 12;
    private static final int DIGITS = 12;
    private static final int PROBES = 16;
    private static final double PROBE_RATIO = 1.37;

    private final Study study;
    private final String parameter;

    public RangeSearch(Study study, String parameter) {
        this.study = study;
        this.parameter = parameter;
    }

    /** The ranges of a parameter that enters linearly, or is the delay. They need no bisection, and none is missed. */
    public Optional<List<Interval>> fromMargins(RationalFunction characteristic) {
        return GainRanges.of(characteristic, parameter, this::isStable)
                .or(() -> DelayRanges.of(
                        characteristic, parameter, value -> at(value).numeric().poleCount()));
    }

    /** Takes the characteristic polynomial for a Padé order, with the parameter as its only symbol. */
    public List<Interval> byBisection(IntFunction<RationalFunction> polynomial) {
        RationalFunction approximant = polynomial.apply(PADE_ORDER);
        return approximant.isRationalIn(parameter)
                ? refine(StableRanges.of(approximant, parameter, Plane.CONTINUOUS))
                : scan();
    }

    private List<Interval> refine(List<Interval> guesses) {
        List<Interval> intervals = new ArrayList<>();
        for (Interval guess : guesses) {
            double seed = guess.middle();
            boolean covered = !intervals.isEmpty()
                    && seed < intervals.get(intervals.size() - 1).high().value();
            if (!covered && isStable(seed)) {
                Limit low = refine(seed, guess.low());
                boolean joins = !intervals.isEmpty()
                        && intervals.get(intervals.size() - 1).high().value() == low.value()
                        && isStable(low.value());
                intervals.add(new Interval(
                        joins ? intervals.remove(intervals.size() - 1).low() : low, refine(seed, guess.high())));
            }
        }
        return intervals;
    }

    /** An approximant is exact at s = 0, and so is a limit at which a pole passes through there. */
    private Limit refine(double seed, Limit guess) {
        Optional<Limit> nearer = firstLimitTowards(seed, guess.value());
        if (nearer.isPresent()) {
            return nearer.get();
        }
        if (Double.isInfinite(guess.value()) || guess.frequency() == 0) {
            return guess;
        }
        if (guess.value() == 0) {
            // The approximant of a delay that shrinks to nothing loses poles, which the true system never had.
            return new Limit(0, guess.exact(), Double.isFinite(guess.frequency()) ? guess.frequency() : Double.NaN);
        }
        double stable = seed;
        double step = (guess.value() - seed) / 1000;
        for (int i = 0; i < MOST_WIDENINGS; i++, step *= 2) {
            if (!isStable(guess.value() + step)) {
                Limit limit = bisect(stable, guess.value() + step);
                boolean throughInfinity = Double.isInfinite(guess.frequency());
                return throughInfinity && Math.abs(limit.value() / guess.value() - 1) < 1e-9 ? guess : limit;
            }
            stable = guess.value() + step;
        }
        return bisect(seed, stable);
    }

    /** An approximant turns the phase only so far, so it can pass for stable where the true system is not. */
    private Optional<Limit> firstLimitTowards(double seed, double end) {
        double stable = seed;
        for (int i = 1; i < PROBES; i++) {
            double probe = Double.isFinite(end)
                    ? seed + (end - seed) * i / PROBES
                    : seed + Math.copySign(seed, end) * (Math.pow(PROBE_RATIO, i) - 1);
            if (poles(probe)
                    .filter(count -> count.isStable() || count.isUndecided())
                    .isEmpty()) {
                return Optional.of(bisect(stable, probe));
            }
            stable = probe;
        }
        return Optional.empty();
    }

    private List<Interval> scan() {
        double[] grid = IntStream.rangeClosed(-DECADES * STEPS_PER_DECADE, (DECADES - 1) * STEPS_PER_DECADE)
                .mapToDouble(i -> Rational.of(Math.pow(10, (double) i / STEPS_PER_DECADE))
                        .round(2)
                        .doubleValue())
                .flatMap(size -> DoubleStream.of(-size, 0, size))
                .distinct()
                .sorted()
                .toArray();
        List<Interval> intervals = new ArrayList<>();
        Limit low = Limit.LOWEST;
        boolean inside = isStable(grid[0]);
        for (int i = 1; i < grid.length; i++) {
            if (isStable(grid[i]) != inside) {
                inside = !inside;
                if (inside) {
                    low = bisect(grid[i], grid[i - 1]);
                } else {
                    intervals.add(new Interval(low, bisect(grid[i - 1], grid[i])));
                }
            }
        }
        if (inside) {
            intervals.add(new Interval(low, Limit.HIGHEST));
        }
        // A single value, such as one that switches an integrator off, is no range.
        intervals.removeIf(interval -> interval.low().value() == interval.high().value());
        return intervals;
    }

    private Limit bisect(double stableEnd, double unstableEnd) {
        double stable = stableEnd;
        double unstable = unstableEnd;
        for (int i = 0; i < MOST_HALVINGS && Math.abs(stable - unstable) > 1e-13 * Math.abs(stable); i++) {
            double middle = (stable + unstable) / 2;
            if (isStable(middle)) {
                stable = middle;
            } else {
                unstable = middle;
            }
        }
        if (Math.abs(stable) < 1e-9 * Math.abs(stableEnd)) {
            return new Limit(0, Optional.empty(), Double.NaN);
        }
        return new Limit(Rational.of(stable).round(DIGITS).doubleValue(), Optional.empty(), frequencyAt(stable));
    }

    private double frequencyAt(double value) {
        Study there = at(value);
        Plane plane = Plane.of(there);
        Polynomial polynomial =
                Polynomial.of(PadeOrder.polynomial(there.numeric().characteristic(), 2 * PADE_ORDER), plane.variable());
        if (!plane.isDiscrete()) {
            return StableRanges.heightOfNearestPair(polynomial);
        }
        return polynomial.roots().stream()
                .max(Comparator.comparingDouble(Root::abs))
                .map(root -> Math.abs(Math.atan2(root.im(), root.re())) / plane.period())
                .orElse(Double.NaN);
    }

    private boolean isStable(double value) {
        return poles(value).filter(PoleCount::isStable).isPresent();
    }

    /** Nothing where the value makes no system, as under the root of a negative number. */
    private Optional<PoleCount> poles(double value) {
        Cancellation.check();
        try {
            Study there = at(value);
            return there.sampleTime()
                            .filter(time -> time.isConstant() && time.doubleValue() <= 0)
                            .isPresent()
                    ? Optional.empty()
                    : Optional.of(there.numeric().poleCount());
        } catch (InputException meaningless) {
            return Optional.empty();
        }
    }

    private Study at(double value) {
        return study.assigning(parameter, Rational.of(value).toString());
    }
}
