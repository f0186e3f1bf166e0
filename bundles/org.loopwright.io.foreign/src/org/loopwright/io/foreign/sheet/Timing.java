package org.loopwright.io.foreign.sheet;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/**
 * How a block depends on time.
 *
 * @param period the sample time, if the block has one of its own
 * @param offset the instant of its first sample
 */
public record Timing(Kind kind, Optional<Expression> period, Expression offset) {
    public static final Timing STATIC = new Timing(Kind.STATIC, Optional.empty());
    public static final Timing CONTINUOUS = new Timing(Kind.CONTINUOUS, Optional.empty());
    /** Stands for the sample time in a gain until that is known. No name can spell it. */
    public static final String PERIOD = "ΔT?";

    /** Whether a block has states or takes samples. */
    public enum Kind {
        /** Acts at every instant, and fits a diagram in s as well as one in z. */
        STATIC,
        CONTINUOUS,
        /** A block in z, or a zero-order hold. */
        SAMPLED,
        /** A static block that acts only at the sampling instants, and holds its output between them. */
        HELD,
        /** Takes samples, and gives a signal that changes between them. */
        EXTRAPOLATED
    }

    public Timing(Kind kind, Optional<Expression> period) {
        this(kind, period, Expressions.ZERO);
    }

    public static Timing sampled(Optional<Expression> period) {
        return new Timing(Kind.SAMPLED, period);
    }

    /** The same instants for a block of another kind. */
    public Timing as(Kind other) {
        return new Timing(other, period, offset);
    }

    public boolean samples() {
        return kind != Kind.STATIC && kind != Kind.CONTINUOUS;
    }

    /** Whether the block's output changes between samples even if its input does not. */
    public boolean flows() {
        return kind == Kind.CONTINUOUS || kind == Kind.EXTRAPOLATED;
    }
}
