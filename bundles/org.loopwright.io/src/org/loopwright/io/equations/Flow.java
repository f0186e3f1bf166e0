package org.loopwright.io.equations;

import java.util.List;
import org.loopwright.algebra.Expression;

/** The right side of a signal equation, as the structure that its brackets give it. */
sealed interface Flow {
    /** A signal by name. */
    record Signal(String name) implements Flow {}

    /** A summing junction. */
    record Sum(List<Addend> addends) implements Flow {}

    /** A flow through some gains, the first of them first. */
    record Chain(Flow source, List<Gain> gains) implements Flow {}

    /** One input of a {@link Sum}. */
    record Addend(boolean negative, Flow flow) {}

    /** What one block multiplies by, with its text as typed. */
    record Gain(Expression value, String text) {}
}
