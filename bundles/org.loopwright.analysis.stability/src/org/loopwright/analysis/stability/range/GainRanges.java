package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.result.Assurance;

/**
 * The stable ranges of a parameter k that enters a characteristic function with delays linearly, as A + kB. Stability
 * can change only at 0 and at the gain margins of B/A and −B/A, so one value between each two of those is judged.
 */
final class GainRanges {
    /** Margins beyond this share of the one at infinity close in on it without end. */
    private static final double CROWDED = 0.99;

    /** Margins that differ by less than this share differ by rounding. */
    private static final double SAME = 1e-11;

    private GainRanges() {}

    /** Nothing if the parameter is not linear, or the search for margins was cut off. */
    static Optional<ParameterRanges> of(SystemFamily family) {
        RationalFunction characteristic = family.function();
        String parameter = family.parameter();
        List<RationalFunction> parts =
                characteristic.isPolynomialIn(parameter) ? characteristic.coefficients(parameter) : List.of();
        if (parts.size() != 2 || parts.get(0).isZero()) {
            return Optional.empty();
        }
        RationalFunction loop = parts.get(1).divide(parts.get(0));
        boolean integrates =
                QuasiPolynomial.orderAtOrigin(loop.denominator()) > QuasiPolynomial.orderAtOrigin(loop.numerator());
        Limit zero = new Limit(0, Optional.of(RationalFunction.ZERO), integrates ? 0 : Double.NaN);
        List<Interval> stable = new ArrayList<>();
        Trials trials = new Trials(family);
        Assurance assurance = Assurance.NUMERIC;
        for (int sign : new int[] {-1, 1}) {
            FrequencyResponse response = FrequencyResponse.of(loop.multiply(RationalFunction.of(sign)), family.time());
            assurance = assurance.and(response.assurance());
            Margins margins = Margins.of(response);
            if (!margins.complete()) {
                return Optional.empty();
            }
            stable.addAll(outwards(zero, margins, sign, trials::isStable));
        }
        stable.sort(Comparator.comparingDouble(interval -> interval.low().value()));
        for (int i = 1; i < stable.size(); i++) {
            if (stable.get(i - 1).high() == zero && stable.get(i).low() == zero && trials.isStable(0)) {
                stable.set(
                        i - 1,
                        new Interval(stable.get(i - 1).low(), stable.remove(i).high()));
            }
        }
        return Optional.of(new ParameterRanges(stable, assurance.and(trials.assurance())));
    }

    private static List<Interval> outwards(Limit zero, Margins margins, int sign, DoublePredicate isStable) {
        List<Limit> limits = new ArrayList<>(List.of(zero, sign > 0 ? Limit.HIGHEST : Limit.LOWEST));
        margins.gain().forEach(margin -> add(sign * margin.factor(), margin.frequency(), limits));
        add(sign * margins.gainAtInfinity(), Double.POSITIVE_INFINITY, limits);
        limits.sort(Comparator.comparingDouble(limit -> Math.abs(limit.value())));
        List<Interval> stable = new ArrayList<>();
        boolean wasStable = true;
        for (int i = 1; i < limits.size(); i++) {
            Limit inner = limits.get(i - 1);
            Interval gap = sign > 0 ? new Interval(inner, limits.get(i)) : new Interval(limits.get(i), inner);
            // With direct feed-through, endless margins close in on the one at infinity. Each adds unstable poles, and
            // counting among them takes very long.
            boolean crowded = Math.abs(inner.value()) > CROWDED * margins.gainAtInfinity();
            wasStable = (wasStable || !crowded) && isStable.test(gap.middle());
            if (wasStable) {
                stable.add(gap);
            }
        }
        return stable;
    }

    private static void add(double value, double frequency, List<Limit> limits) {
        if (Double.isFinite(value)
                && limits.stream().noneMatch(known -> Math.abs(known.value() - value) <= SAME * Math.abs(value))) {
            limits.add(new Limit(value, Optional.empty(), frequency));
        }
    }
}
