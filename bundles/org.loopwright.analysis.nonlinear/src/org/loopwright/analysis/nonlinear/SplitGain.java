package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.loopwright.algebra.RationalFunction;

/**
 * A gain (N₀ + Σ Nᵢ e^(-sσᵢ)) / (D₀ + Σ Dₖ e^(-sτₖ)) as rational parts and bare delays. An inner signal m is the input
 * less the echoes, each the delayed Dₖ/D₀ m. The output is N₀/D₀ m plus the delayed Nᵢ/D₀ m. All parts read the one
 * signal m, so a minimal realisation has the poles of D₀ only once.
 *
 * @param prompt N₀/D₀
 */
record SplitGain(RationalFunction prompt, List<Delayed> delayed) {
    /** A rational part, and the delay that follows it. */
    record Delayed(RationalFunction gain, RationalFunction delay, boolean echo) {}

    static SplitGain of(RationalFunction gain) {
        if (!gain.hasDelay()) {
            return new SplitGain(gain, List.of());
        }
        SortedMap<RationalFunction, RationalFunction> below = gain.denominator().byDelay();
        RationalFunction least = below.firstKey();
        RationalFunction principal = below.values().iterator().next();
        SortedMap<RationalFunction, RationalFunction> above = gain.numerator().byDelay();
        List<Delayed> delayed = new ArrayList<>();
        above.forEach((delay, part) -> delayed.add(new Delayed(part.divide(principal), delay.subtract(least), false)));
        below.forEach((delay, part) -> delayed.add(new Delayed(part.divide(principal), delay.subtract(least), true)));
        delayed.removeIf(part -> part.delay().isZero());
        return new SplitGain(above.getOrDefault(least, RationalFunction.ZERO).divide(principal), delayed);
    }

    /** How a delayed part reaches the output once it has been delayed. */
    RationalFunction onward(Delayed part) {
        return part.echo() ? prompt.negate() : RationalFunction.ONE;
    }
}
