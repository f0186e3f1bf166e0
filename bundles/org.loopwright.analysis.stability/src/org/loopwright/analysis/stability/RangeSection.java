package org.loopwright.analysis.stability;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.DiscreteTime;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.stability.range.Interval;
import org.loopwright.analysis.stability.range.Limit;
import org.loopwright.analysis.stability.range.ParameterRanges;
import org.loopwright.analysis.stability.range.StableRegion;
import org.loopwright.analysis.verdict.CharacteristicFunction;

/** The stable range of one parameter, and the stable region of two. */
final class RangeSection {
    private static final int LONGEST_EXACT = 40;

    private final Study study;
    private final TimeBase time;
    private final Result.Builder result;

    RangeSection(Study study, TimeBase time, Result.Builder result) {
        this.study = study;
        this.time = time;
        this.result = result;
    }

    /** Takes a characteristic function that has no symbol but the parameter. */
    void addRanges(CharacteristicFunction source, String parameter) {
        add(ParameterRanges.of(source, parameter), source.timeBase(Set.of(parameter)), parameter);
    }

    /** The same for a sampled-data system that has no closed form in the parameter. */
    void addSearchedRanges(String parameter) {
        add(
                ParameterRanges.searched(study, parameter),
                study.withValues(parameter).diagram().timeBase(),
                parameter);
    }

    private void add(ParameterRanges ranges, TimeBase varying, String parameter) {
        List<Interval> intervals = ranges.intervals();
        List<Limit> limits = ranges.limits();
        boolean certain = ranges.assurance().certainty() != Certainty.SEARCHED;
        ToDoubleFunction<Limit> frequency = limit -> frequencyAt(limit, varying, parameter);

        result.restsOn(ranges.assurance()).heading("Stable range of " + parameter);
        if (intervals.isEmpty()) {
            result.remark("No value of " + parameter + (certain ? " makes" : " was found that makes")
                    + " the system stable.");
        }
        intervals.forEach(interval -> result.formula("", inequality(interval, parameter)));

        if (!limits.isEmpty()) {
            result.add(Table.of(
                    "",
                    List.of(parameter, "At this limit"),
                    limits.stream()
                            .map(limit -> List.of(
                                    Text.of(limit.value()), Text.plain(behaviour(frequency.applyAsDouble(limit)))))
                            .toList()));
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
                                        .put("frequency", frequency.applyAsDouble(limit)))
                                .toList());
    }

    /** Takes a characteristic polynomial that has no symbols but the two parameters. */
    void addRegion(RationalFunction polynomial, String horizontal, String vertical) {
        if (!study.withValues(horizontal, vertical).isWellPosed()) {
            result.remark("There is no stable region, as the loop is not well posed.");
        } else if (polynomial.isRationalIn(horizontal) && polynomial.isRationalIn(vertical)) {
            result.plot(new StableRegion(polynomial, horizontal, vertical, time)
                    .plot(present(horizontal), present(vertical)));
        } else {
            result.remark("There is no plot of the stable region, as a parameter stands inside a function.");
        }
    }

    /** The sample time may depend on the parameter, and is then not the present one. */
    private static double frequencyAt(Limit limit, TimeBase time, String parameter) {
        if (limit.height() == 0 || Double.isNaN(limit.height())) {
            return limit.height();
        }
        RationalFunction value = RationalFunction.of(Rational.of(limit.value()));
        return time.sampleTime()
                .<TimeBase>map(period -> new DiscreteTime(period.substitute(parameter, value)))
                .orElse(time)
                .frequency(limit.height());
    }

    private double present(String parameter) {
        RationalFunction value = study.values().getOrDefault(parameter, RationalFunction.symbol(parameter));
        return value.isConstant() ? value.doubleValue() : Double.NaN;
    }

    private String behaviour(double frequency) {
        if (frequency == 0) {
            return "a pole lies at " + time.choose("s = 0", "z = 1");
        }
        if (!Double.isFinite(frequency)) {
            return Double.isNaN(frequency) ? "" : "a pole passes through infinity";
        }
        return "it oscillates at " + Numbers.format(frequency, Axis.RAD_PER_S) + ", with a period of "
                + Numbers.format(2 * Math.PI / frequency, "s");
    }

    private static Text inequality(Interval interval, String parameter) {
        Text symbol = MathTexts.symbol(parameter);
        boolean below = Double.isFinite(interval.low().value());
        if (Double.isInfinite(interval.high().value())) {
            return below
                    ? MathTexts.relation(symbol, ">", shown(interval.low()))
                    : MathTexts.relation(
                            MathTexts.relation(Text.math("-∞", "-\\infty"), "<", symbol),
                            "<",
                            Text.math("∞", "\\infty"));
        }
        return MathTexts.relation(
                below ? MathTexts.relation(shown(interval.low()), "<", symbol) : symbol, "<", shown(interval.high()));
    }

    private static Text shown(Limit limit) {
        // A logarithm tells less at a glance than its value does.
        return limit.exact()
                .filter(exact -> !exact.toText().contains("log"))
                .map(Text::of)
                .filter(text -> text.plain().length() <= LONGEST_EXACT)
                .orElse(MathTexts.number(limit.value()));
    }
}
