package org.loopwright.model.snapshot;

import java.util.OptionalInt;

/**
 * A branch of a signal-flow graph. With an empty expression the name is the gain; with neither, the gain is 1.
 *
 * @param name the name of the gain, or empty. A branch made of a subtracted block H is named {@code -H}, and its
 *     expression holds the sign too
 * @param expression as the user typed it, even if it does not parse
 * @param bend how many pixels the middle of the curve lies to the left of the straight line, seen along the arrow (for
 *     a self-loop, its direction in degrees); absent for an automatic curve
 */
public record Branch(String id, Port source, Port target, String name, String expression, OptionalInt bend)
        implements Connection {

    public Branch(String id, String source, String target, String expression) {
        this(id, Port.of(source), Port.of(target), "", expression, OptionalInt.empty());
    }

    @Override
    public Branch withId(String newId) {
        return new Branch(newId, source, target, name, expression, bend);
    }

    @Override
    public Branch withSource(Port newSource) {
        return new Branch(id, newSource, target, name, expression, bend);
    }

    @Override
    public Branch withTarget(Port newTarget) {
        return new Branch(id, source, newTarget, name, expression, bend);
    }

    @Override
    public Branch withName(String newName) {
        return new Branch(id, source, target, newName, expression, bend);
    }

    public Branch withExpression(String newExpression) {
        return new Branch(id, source, target, name, newExpression, bend);
    }

    public Branch withBend(OptionalInt newBend) {
        return new Branch(id, source, target, name, expression, newBend);
    }

    /** The text that gives the gain: the expression, or else the name, or else 1. */
    public String gain() {
        if (!expression.isBlank()) {
            return expression;
        }
        return name.isBlank() ? "1" : name;
    }
}
