package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * A new parameter u = g(h(p)) that takes the place of the functions of a parameter p, as u = exp(−aT) does in a sampled
 * lag. Here g is exp or sqrt, and h is a ratio of two linear functions, so each value of u belongs to one value of p.
 * Exponentials whose arguments are multiples of one another become powers of u.
 *
 * @param original the family in p
 * @param family the same systems in u
 * @param inner h
 */
record ChangeOfParameter(SystemFamily original, SystemFamily family, Outer outer, RationalFunction inner) {
    /** Above this degree of the Hurwitz determinant in u, a search is quicker by far. */
    private static final int HIGHEST_DEGREE = 150;
    /** The logarithm of a value this near to 1 would lose more than three digits. */
    private static final double NEAR_ONE = 1e-3;

    /** The function g. */
    enum Outer {
        IDENTITY,
        EXP,
        SQRT
    }

    /** The change that only keeps the sample time positive. */
    static ChangeOfParameter none(SystemFamily family) {
        return new ChangeOfParameter(family, family, Outer.IDENTITY, RationalFunction.symbol(family.parameter()));
    }

    /** Returns a change that leaves the parameter in no function, if there is one. */
    static Optional<ChangeOfParameter> find(SystemFamily family) {
        String parameter = family.parameter();
        Expression written = FunctionCalls.written(family.function(), parameter);
        List<Call> calls = FunctionCalls.in(written, parameter);
        Set<String> names = calls.stream().map(Call::function).collect(Collectors.toSet());
        List<RationalFunction> arguments =
                calls.stream().map(FunctionCalls::argument).toList();
        if (arguments.stream().anyMatch(argument -> !isInvertible(argument, parameter))) {
            return Optional.empty();
        }
        return (names.equals(Set.of("exp"))
                        ? ofExponentials(family, written, arguments)
                        : names.equals(Set.of("sqrt")) && Set.copyOf(arguments).size() == 1
                                ? Optional.of(ofRoot(family, written, arguments.get(0)))
                                : Optional.<ChangeOfParameter>empty())
                .filter(change -> !change.family().function().dependsOn(parameter)
                        && change.degree()
                                        * family.function()
                                                .numeratorDegree(family.time().variable())
                                <= HIGHEST_DEGREE);
    }

    private static Optional<ChangeOfParameter> ofExponentials(
            SystemFamily family, Expression written, List<RationalFunction> arguments) {
        String parameter = family.parameter();
        RationalFunction slope = arguments.get(0).derivative(parameter);
        List<RationalFunction> ratios = arguments.stream()
                .map(argument -> argument.derivative(parameter).divide(slope))
                .toList();
        if (!ratios.stream().allMatch(RationalFunction::isRational)) {
            return Optional.empty();
        }
        Rational unit = ratios.stream().map(RationalFunction::toRational).reduce(Rational.ONE, Rational::gcd);
        if (ratios.stream()
                .anyMatch(ratio -> ratio.toRational().abs().divide(unit).doubleValue() > HIGHEST_DEGREE)) {
            return Optional.empty();
        }
        RationalFunction inner = arguments.get(0).multiply(RationalFunction.of(unit));
        RationalFunction changed = FunctionCalls.replaced(written, parameter, call -> {
            RationalFunction argument = FunctionCalls.argument(call);
            RationalFunction power = argument.derivative(parameter).divide(inner.derivative(parameter));
            return newSymbol(family)
                    .pow(power.toRational().numerator().intValueExact())
                    .multiply(RationalFunction.exp(argument.subtract(inner.multiply(power))));
        });
        return Optional.of(of(family, changed, Outer.EXP, inner));
    }

    /** As p is rational in u, it may stand outside the root as well. */
    private static ChangeOfParameter ofRoot(SystemFamily family, Expression written, RationalFunction radicand) {
        String parameter = family.parameter();
        RationalFunction changed = FunctionCalls.replaced(written, parameter, call -> newSymbol(family))
                .substitute(
                        parameter,
                        inverse(radicand, parameter)
                                .substitute(parameter, newSymbol(family).pow(2)));
        return of(family, changed, Outer.SQRT, radicand);
    }

    private static ChangeOfParameter of(
            SystemFamily family, RationalFunction changed, Outer outer, RationalFunction inner) {
        return new ChangeOfParameter(
                family,
                new SystemFamily(changed.numerator(), newName(family), family.time(), family.removable()),
                outer,
                inner);
    }

    /** Returns the ranges of p for those of u; nothing if the values that make the sample time positive are not known. */
    Optional<ParameterRanges> pullBack(ParameterRanges ranges) {
        String parameter = original.parameter();
        Optional<RationalFunction> period = original.sampleTime();
        if (period.isEmpty() && outer == Outer.IDENTITY) {
            return Optional.of(ranges);
        }
        if (period.stream().anyMatch(time -> !isInvertible(time, parameter))) {
            return Optional.empty();
        }
        List<Interval> ofInner = innerIntervals(ranges.intervals());
        SortedMap<Double, Limit> limits =
                new TreeMap<>(Map.of(Limit.LOWEST.value(), Limit.LOWEST, Limit.HIGHEST.value(), Limit.HIGHEST));
        RationalFunction inverse = inverse(inner, parameter);
        for (Limit limit : new ParameterRanges(ofInner, ranges.assurance()).limits()) {
            if (!inverse.denominator().substitute(parameter, limit.asNumber()).isZero()) {
                Limit image = limit.map(value -> inverse.substitute(parameter, value));
                limits.put(image.value() + 0.0, image);
            }
        }
        Stream.concat(
                        Stream.of(inner.denominator()),
                        period.stream().flatMap(time -> Stream.of(time.numerator(), time.denominator())))
                .filter(linear -> linear.dependsOn(parameter))
                .map(linear -> inverse(linear, parameter).substitute(parameter, RationalFunction.ZERO))
                .forEach(edge ->
                        limits.put(edge.doubleValue(), new Limit(edge.doubleValue(), Optional.of(edge), Double.NaN)));
        List<Limit> rising = List.copyOf(limits.values());
        return Optional.of(new ParameterRanges(
                IntStream.range(1, rising.size())
                        .mapToObj(i -> new Interval(rising.get(i - 1), rising.get(i)))
                        .filter(gap -> period.stream()
                                .allMatch(
                                        time -> original.at(time, gap.middle()).doubleValue() > 0))
                        .filter(gap -> ofInner.stream()
                                .anyMatch(stable -> stable.contains(
                                        original.at(inner, gap.middle()).doubleValue())))
                        .toList(),
                ranges.assurance()));
    }

    /** Both exp and sqrt rise, through the values above 0. */
    private List<Interval> innerIntervals(List<Interval> intervals) {
        return outer == Outer.IDENTITY
                ? intervals
                : intervals.stream()
                        .filter(interval -> interval.high().value() > 0)
                        .map(interval -> new Interval(
                                innerLimit(intervals, interval, Interval::low),
                                innerLimit(intervals, interval, Interval::high)))
                        .toList();
    }

    private Limit innerLimit(List<Interval> all, Interval interval, Function<Interval, Limit> end) {
        Limit limit = end.apply(interval);
        if (limit.value() == Double.POSITIVE_INFINITY) {
            return limit;
        }
        if (outer == Outer.SQRT) {
            return limit.value() > 0
                    ? limit.map(root -> root.pow(2))
                    : new Limit(0, Optional.of(RationalFunction.ZERO), Double.NaN);
        }
        if (limit.value() <= 0) {
            return Limit.LOWEST;
        }
        if (limit.exact().isPresent()
                || Math.abs(limit.value() - 1) > NEAR_ONE
                || family.function().hasDelay()) {
            return limit.map(power -> RationalFunction.call("log", power));
        }
        RationalFunction shifted = family.function()
                .substitute(family.parameter(), newSymbol(original).add(RationalFunction.ONE));
        Limit excess = end.apply(
                StableRanges.of(shifted, family.parameter(), family.time()).get(all.indexOf(interval)));
        return new Limit(Math.log1p(excess.value()), Optional.empty(), limit.height());
    }

    private int degree() {
        return family.function().numeratorDegree(family.parameter());
    }

    private static boolean isInvertible(RationalFunction function, String parameter) {
        return function.symbols().equals(Set.of(parameter))
                && function.isRationalIn(parameter)
                && function.numeratorDegree(parameter) <= 1
                && function.denominatorDegree(parameter) <= 1;
    }

    /** The inverse of (ap + b)/(cp + d) is (dp − b)/(a − cp). */
    private static RationalFunction inverse(RationalFunction function, String parameter) {
        RationalFunction p = RationalFunction.symbol(parameter);
        RationalFunction above = function.numerator();
        RationalFunction below = function.denominator();
        return below.substitute(parameter, RationalFunction.ZERO)
                .multiply(p)
                .subtract(above.substitute(parameter, RationalFunction.ZERO))
                .divide(above.derivative(parameter)
                        .subtract(below.derivative(parameter).multiply(p)));
    }

    private static String newName(SystemFamily family) {
        return family.parameter() + "'";
    }

    private static RationalFunction newSymbol(SystemFamily family) {
        return RationalFunction.symbol(newName(family));
    }
}
