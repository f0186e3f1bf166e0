package org.loopwright.io.foreign.sheet;

import java.util.Optional;
import org.loopwright.algebra.Expression;

/**
 * How a block depends on time.
 *
 * @param period the sample time, if the block has one of its own
 */
public record Timing(Kind kind, Optional<Expression> period) {
    public static final Timing STATIC = new Timing(Kind.STATIC, Optional.empty());
    public static final Timing CONTINUOUS = new Timing(Kind.CONTINUOUS, Optional.empty());
    /** Stands for the sample time in a gain until that is known. No name can spell it. */
    public static final String PERIOD = "ΔT?";

    /** A static block fits a diagram in s as well as one in z. */
    public enum Kind {
        STATIC,
        CONTINUOUS,
        SAMPLED
    }

    public static Timing sampled(Optional<Expression> period) {
        return new Timing(Kind.SAMPLED, period);
    }
}
