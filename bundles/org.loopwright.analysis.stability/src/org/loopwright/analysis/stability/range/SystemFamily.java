package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.axis.AxisCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.verdict.CharacteristicFunction;

/**
 * The systems that the values of one parameter give.
 *
 * @param function the characteristic function, with the parameter as its only symbol
 * @param time its sample time may hold the parameter
 * @param removable how often s = 0 is a root but no pole, as it is for a hold
 */
record SystemFamily(RationalFunction function, String parameter, TimeBase time, int removable) implements Members {
    /** Far above the order that is shown, since this approximant only says where else to look. */
    private static final int PADE_ORDER = 10;

    static SystemFamily of(CharacteristicFunction source, String parameter) {
        Set<String> kept = Set.of(parameter);
        return new SystemFamily(source.keeping(kept), parameter, source.timeBase(kept), source.removableRoots(kept));
    }

    /** Returns the sample time if the parameter alone decides it. */
    Optional<RationalFunction> sampleTime() {
        return time.sampleTime().filter(period -> period.symbols().equals(Set.of(parameter)));
    }

    /** Returns the value of a function of the parameter. */
    RationalFunction at(RationalFunction of, double value) {
        return of.substitute(parameter, RationalFunction.of(Rational.of(value)));
    }

    @Override
    public Optional<RationalFunction> member(double value) {
        return InputException.unlessBadInput(() -> sampleTime().stream()
                                        .allMatch(period -> at(period, value).doubleValue() > 0)
                                && function.byDelay().keySet().stream()
                                        .allMatch(delay -> at(delay, value).doubleValue() >= 0)
                        ? FunctionCalls.withinReach(at(function, value))
                        : RationalFunction.ZERO)
                .filter(member -> !member.isZero());
    }

    @Override
    public PoleCount poles(double value) {
        Cancellation.check();
        // The logarithm of a negative number is found out only when its value is needed.
        return member(value)
                .filter(member -> member.numeratorDegree(time.variable()) == function.numeratorDegree(time.variable()))
                .flatMap(member -> InputException.unlessBadInput(() -> count(member)))
                .orElse(new PoleCount(0, 0, true, false));
    }

    private PoleCount count(RationalFunction member) {
        if (function.hasDelay()) {
            AxisCount count = QuasiPolynomial.of(member).count();
            return new PoleCount(count.unstable(), count.boundary() - removable, count.exact());
        }
        RootCount count = Polynomial.of(member, time.variable()).countRoots(time.boundary());
        return new PoleCount(count.beyond(), count.on(), true);
    }

    @Override
    public double[] scales() {
        return ParameterScales.of(this);
    }

    @Override
    public List<Interval> guesses() {
        RationalFunction approximant = approximated(function, PADE_ORDER);
        return approximant.isRationalIn(parameter) ? StableRanges.of(approximant, parameter, time) : List.of();
    }

    @Override
    public RationalFunction approximated(RationalFunction sum, int order) {
        return CharacteristicFunction.withoutOrigin(CharacteristicFunction.approximated(sum, order), removable);
    }
}
