package org.loopwright.analysis.response;

import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;

/**
 * How a function behaves at zero frequency: as coefficient s^order, or as coefficient (z - 1)^order. It is exact, also
 * with delays and symbols. Zero has the order {@link Integer#MAX_VALUE}.
 *
 * @param denominatorOrder the order of the denominator alone, of which delays in the numerator may cancel some
 */
public record LeadingTerm(RationalFunction coefficient, int order, int denominatorOrder) {
    /** Returns the first term of a function of s or of z. */
    public static LeadingTerm of(RationalFunction function, TimeBase time) {
        if (function.isZero()) {
            return new LeadingTerm(function, Integer.MAX_VALUE, 0);
        }
        LeadingTerm above = ofEntire(function.numerator(), time);
        LeadingTerm below = ofEntire(function.denominator(), time);
        return new LeadingTerm(above.coefficient.divide(below.coefficient), above.order - below.order, below.order);
    }

    /** Returns the limit of the function times s^power or (z - 1)^power; empty if it is infinite. */
    public Optional<RationalFunction> limit(int power) {
        return order < -power ? Optional.empty() : Optional.of(order == -power ? coefficient : RationalFunction.ZERO);
    }

    private static LeadingTerm ofEntire(RationalFunction function, TimeBase time) {

        RationalFunction rest = function;
        for (int order = 0; ; order++) {
            Cancellation.check();
            RationalFunction value = rest.substitute(time.variable(), time.restPoint());
            if (!value.isZero()) {
                return new LeadingTerm(value, order, 0);
            }
            rest = rest.derivative(time.variable()).divide(RationalFunction.of(order + 1));
        }
    }
}
