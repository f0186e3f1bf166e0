package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.verdict.CharacteristicFunction;

/**
 * All values of one parameter for which a system is stable, by the surest method that applies. No method depends on
 * the unit of time or of the parameter.
 *
 * @param intervals rising
 */
public record ParameterRanges(List<Interval> intervals, Assurance assurance) {
    /** Takes a characteristic function that has no symbol but the parameter. */
    public static ParameterRanges of(CharacteristicFunction source, String parameter) {
        if (!source.system(Set.of(parameter)).isWellPosed()) {
            return new ParameterRanges(List.of(), Assurance.EXACT);
        }
        SystemFamily family = SystemFamily.of(source, parameter);
        return direct(family)
                .flatMap(ranges -> ChangeOfParameter.none(family).pullBack(ranges))
                .or(() -> ChangeOfParameter.find(family)
                        .flatMap(change -> direct(change.family()).flatMap(change::pullBack)))
                .orElseGet(() -> new RangeSearch(family).run());
    }

    /** Searches a sampled-data system that has no closed form in the parameter, value by value. */
    public static ParameterRanges searched(Study study, String parameter) {
        SampledMembers members = new SampledMembers(study, parameter);
        members.requireValues();
        return new RangeSearch(members).run();
    }

    /** The methods that find every value at which a pole can cross the boundary. */
    private static Optional<ParameterRanges> direct(SystemFamily family) {
        RationalFunction function = family.function();
        if (function.hasDelay()) {
            return GainRanges.of(family).or(() -> DelayRanges.of(family));
        }
        return Optional.of(function)
                .filter(polynomial -> polynomial.isRationalIn(family.parameter()))
                .map(polynomial -> new ParameterRanges(
                        StableRanges.of(polynomial, family.parameter(), family.time()),
                        CharacteristicFunction.assuranceOf(polynomial)));
    }

    /** Returns the finite ends of the intervals, each once. */
    public List<Limit> limits() {
        return intervals.stream()
                .flatMap(interval -> Stream.of(interval.low(), interval.high()))
                .filter(limit -> Double.isFinite(limit.value()))
                .distinct()
                .toList();
    }
}
