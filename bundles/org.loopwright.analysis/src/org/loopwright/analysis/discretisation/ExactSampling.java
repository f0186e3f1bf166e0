package org.loopwright.analysis.discretisation;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.poles.PoleTerms;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.sampled.SymbolsInTheWayException;
import org.loopwright.analysis.sampled.ZTransform;

/** The zero-order-hold and matched equivalents with exponentials and symbols, for poles and zeros that have an exact form. */
final class ExactSampling {
    private static final RationalFunction Z = RationalFunction.symbol("z");
    private static final RationalFunction ONE = RationalFunction.ONE;

    private final PartialFractions fractions = new PartialFractions("s");
    private final RationalFunction period;

    ExactSampling(RationalFunction period) {
        this.period = period;
    }

    /** Returns (1 - 1/z) times the z-transform of the step response of a function with no delay. */
    Optional<RationalFunction> hold(RationalFunction function) {
        ZTransform transform;
        try {
            transform = ZTransform.over(function.denominator().multiply(RationalFunction.symbol("s")), period, true);
        } catch (SymbolsInTheWayException e) {
            return Optional.empty();
        }
        return transform.isExact()
                ? transform.behind(Hold.ZERO_ORDER, function, RationalFunction.ZERO)
                : Optional.empty();
    }

    /** See {@link NumericSampling#matched}. */
    Optional<RationalFunction> matched(RationalFunction function) {
        int atInfinity = function.denominatorDegree("s") - function.numeratorDegree("s");
        return mapped(function.numerator())
                .flatMap(above -> mapped(function.denominator()).map(below -> {
                    RationalFunction shape = above.multiply(Z.add(ONE).pow(Math.max(0, atInfinity - 1)))
                            .divide(below);
                    LeadingTerm wanted = LeadingTerm.of(function, TimeBase.CONTINUOUS);
                    return shape.multiply(wanted.coefficient())
                            .divide(period.pow(wanted.order()))
                            .divide(LeadingTerm.of(shape, TimeBase.ofPeriod(1)).coefficient());
                }));
    }

    private Optional<RationalFunction> mapped(RationalFunction polynomial) {
        return modes(polynomial.reciprocal())
                .map(modes -> RationalFunction.product(modes.stream()
                        .map(mode -> {
                            RationalFunction radius =
                                    RationalFunction.exp(mode.pole().re().multiply(period));
                            RationalFunction re = radius.multiply(RationalFunction.call(
                                    "cos", mode.pole().im().multiply(period)));
                            return (mode.pole().isReal()
                                            ? Z.subtract(radius)
                                            : Z.pow(2)
                                                    .subtract(Z.multiply(re.add(re)))
                                                    .add(radius.pow(2)))
                                    .pow(mode.order());
                        })
                        .toList()));
    }

    private Optional<List<PoleTerms>> modes(RationalFunction function) {
        try {
            return Optional.of(fractions.modes(function))
                    .filter(modes -> modes.stream().allMatch(PoleTerms::exact));
        } catch (MissingValueException e) {
            return Optional.empty();
        }
    }
}
