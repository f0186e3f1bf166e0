package org.loopwright.algebra.system;

import java.util.Arrays;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;

/**
 * What a sampler makes of each sample. Its Laplace transform is a power of 1 − e^(−Ts), which is 1 − 1/z, times a
 * rational function of s.
 *
 * @noreference Public only for Loopwright's own use.
 */
public enum Hold {
    /** An impulse, as from the textbook's switch. */
    IMPULSE("sampler", 0),
    /** A level that lasts for one period. */
    ZERO_ORDER("zoh", 1),
    /** The line through the last two samples, carried on for one period. */
    FIRST_ORDER("foh", 2);

    private final String function;
    private final int differences;

    Hold(String function, int differences) {
        this.function = function;
        this.differences = differences;
    }

    /** Returns the hold that a function such as {@code zoh} stands for, if it is one. */
    public static Optional<Hold> named(String function) {
        return Arrays.stream(values())
                .filter(hold -> hold.function.equals(function))
                .findFirst();
    }

    /** Returns the name by which it is typed, before a pair of empty brackets. */
    public String function() {
        return function;
    }

    /** Returns the factor of the transform that is a function of z. */
    public RationalFunction differences() {
        return RationalFunction.ONE
                .subtract(RationalFunction.symbol("z").reciprocal())
                .pow(differences);
    }

    /** Returns the factor of the transform that is a function of s. */
    public RationalFunction shape(RationalFunction period) {
        RationalFunction s = RationalFunction.symbol("s");
        return (this == FIRST_ORDER ? s.add(period.reciprocal()) : RationalFunction.ONE).divide(s.pow(differences));
    }
}
