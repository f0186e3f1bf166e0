package org.loopwright.analysis.stability.range;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

/**
 * One end of a stable range, which the range does not include.
 *
 * @param value may be infinite
 * @param exact the value in closed form, where it has one
 * @param height where poles cross the imaginary axis of the {@linkplain TimeBase half-plane form} there, which in
 *     continuous time is their frequency; NaN where the system just ceases to exist, or the height is not known
 */
public record Limit(double value, Optional<RationalFunction> exact, double height) {
    static final Limit LOWEST = edge(Double.NEGATIVE_INFINITY);
    static final Limit HIGHEST = edge(Double.POSITIVE_INFINITY);

    /** An end at which no pole is known to cross. */
    static Limit edge(double value) {
        return new Limit(value, Optional.empty(), Double.NaN);
    }

    /** The image of a finite limit under a function. */
    Limit map(UnaryOperator<RationalFunction> function) {
        RationalFunction image = function.apply(asNumber());
        return new Limit(image.doubleValue(), exact.map(known -> image), height);
    }

    RationalFunction asNumber() {
        return exact.orElseGet(() -> RationalFunction.of(Rational.exactly(value)));
    }
}
