package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.analysis.stability.plane.Texts;
import org.loopwright.analysis.stability.range.Interval;
import org.loopwright.analysis.stability.range.Limit;
import org.loopwright.analysis.stability.range.RangeSearch;
import org.loopwright.analysis.stability.range.StableRanges;
import org.loopwright.analysis.stability.range.StableRegion;

/** The stable range of one parameter, and the stable region of two. */
final class RangeSection {
    private static final int LONGEST_EXACT = 40;

    private final Study study;
    private final Plane plane;
    private final Result.Builder result;

    RangeSection(Study study, Plane plane, Result.Builder result) {
        this.study = study;
        this.plane = plane;
        this.result = result;
    }

    /** Takes a characteristic function that has no symbol but the parameter. */
    void addRanges(Characteristic source, String parameter) {
        RationalFunction function = source.keeping(Set.of(parameter));
        IntFunction<RationalFunction> polynomial = order -> source.polynomial(Set.of(parameter), order);
        RangeSearch search = new RangeSearch(study, parameter);
        Optional<List<Interval>> complete = Optional.empty();
        if (!study.withValues(parameter).isWellPosed()) {
            complete = Optional.of(List.of());
        } else if (function.hasDelay()) {
            complete = search.fromMargins(function);
        } else if (function.isRationalIn(parameter)) {
            complete = Optional.of(StableRanges.of(polynomial.apply(1), parameter, plane));
        }
        boolean certain = complete.isPresent();
        List<Interval> intervals = complete.orElseGet(() -> search.byBisection(polynomial));
        result.heading("Stable range of " + parameter);
        if (intervals.isEmpty()) {
            result.remark("No value of " + parameter + (certain ? " makes" : " was found that makes")
                    + " the system stable.");
        }
        intervals.forEach(interval -> result.formula("", inequality(interval, parameter)));
        List<Limit> limits = intervals.stream()
                .flatMap(interval -> Stream.of(interval.low(), interval.high()))
                .filter(limit -> Double.isFinite(limit.value()))
                .distinct()
                .toList();
        if (!limits.isEmpty()) {
            result.add(Table.of(
                    "",
                    List.of(parameter, "At this limit"),
                    limits.stream()
                            .map(limit -> List.of(Text.of(limit.value()), Text.plain(behaviour(limit.frequency()))))
                            .toList()));
        }
        if (!certain) {
            result.remark("These limits come from bisection on the true system"
                    + (function.hasDelay() ? ", with its exact delays" : "")
                    + ". The search could miss an interval.");
        }
        result.json(
                        "ranges",
                        intervals.stream()
                                .map(interval -> new double[] {
                                    interval.low().value(), interval.high().value()
                                })
                                .toList())
                .json(
                        "limits",
                        limits.stream()
                                .map(limit -> new Json()
                                        .put("value", limit.value())
                                        .put(
                                                "exact",
                                                limit.exact().isPresent()
                                                        ? limit.exact().get()
                                                        : null)
                                        .put("frequency", limit.frequency()))
                                .toList());
    }

    /** Takes a characteristic polynomial that has no symbols but the two parameters. */
    void addRegion(RationalFunction polynomial, String horizontal, String vertical) {
        if (!study.withValues(horizontal, vertical).isWellPosed()) {
            result.remark("There is no stable region, as the loop is not well posed.");
        } else if (polynomial.isRationalIn(horizontal) && polynomial.isRationalIn(vertical)) {
            result.plot(new StableRegion(polynomial, horizontal, vertical, plane)
                    .plot(present(horizontal), present(vertical)));
        } else {
            result.remark("There is no plot of the stable region, as a parameter stands inside a function.");
        }
    }

    private double present(String parameter) {
        RationalFunction value = study.values().getOrDefault(parameter, RationalFunction.symbol(parameter));
        return value.isConstant() ? value.doubleValue() : Double.NaN;
    }

    private String behaviour(double frequency) {
        if (frequency == 0) {
            return "a pole lies at " + (plane.isDiscrete() ? "z = 1" : "s = 0");
        }
        if (!Double.isFinite(frequency)) {
            return Double.isNaN(frequency) ? "" : "a pole passes through infinity";
        }
        return "it oscillates at " + Numbers.format(frequency, Axis.RAD_PER_S) + ", with a period of "
                + Numbers.format(2 * Math.PI / frequency, "s");
    }

    private static Text inequality(Interval interval, String parameter) {
        Text symbol = Texts.symbol(parameter);
        boolean below = Double.isFinite(interval.low().value());
        if (Double.isInfinite(interval.high().value())) {
            return below
                    ? Texts.relation(symbol, ">", shown(interval.low()))
                    : Texts.relation(
                            Texts.relation(Text.math("-∞", "-\\infty"), "<", symbol), "<", Text.math("∞", "\\infty"));
        }
        return Texts.relation(
                below ? Texts.relation(shown(interval.low()), "<", symbol) : symbol, "<", shown(interval.high()));
    }

    private static Text shown(Limit limit) {
        return limit.exact()
                .map(Text::of)
                .filter(text -> text.plain().length() <= LONGEST_EXACT)
                .orElse(Texts.number(limit.value()));
    }
}
