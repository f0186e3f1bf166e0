package org.loopwright.analysis.stability.range;

import java.util.Optional;
import org.loopwright.algebra.RationalFunction;

/**
 * One end of a stable range, which the range does not include.
 *
 * @param value may be infinite
 * @param exact the value as a fraction or with a square root, where it has such a form
 * @param frequency in rad/s, at which the system oscillates there: 0 for a real pole at the boundary, infinite for a
 *     pole that passes through infinity, and NaN at an infinite end
 */
public record Limit(double value, Optional<RationalFunction> exact, double frequency) {
    static final Limit LOWEST = new Limit(Double.NEGATIVE_INFINITY, Optional.empty(), Double.NaN);
    static final Limit HIGHEST = new Limit(Double.POSITIVE_INFINITY, Optional.empty(), Double.NaN);
}
