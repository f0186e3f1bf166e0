package org.loopwright.model.snapshot;

import java.util.Optional;

/**
 * A transfer function. With an empty expression the name is the gain, a symbol such as {@code G1}.
 *
 * @param expression as the user typed it, even if it does not parse
 * @param inputs more than one only for a matrix gain, a state-space model or a foreign block; so too {@code outputs}
 * @param flipped whether signals pass from right to left
 * @param foreignType the type in the program it was imported from, if Loopwright has no such block; otherwise empty
 */
public record Block(
        String id,
        String name,
        String expression,
        int inputs,
        int outputs,
        boolean flipped,
        String foreignType,
        Optional<Point> position)
        implements Element {

    public Block(String id, String name, String expression) {
        this(id, name, expression, 1, 1, false, "", Optional.empty());
    }

    @Override
    public Block withId(String newId) {
        return new Block(newId, name, expression, inputs, outputs, flipped, foreignType, position);
    }

    @Override
    public Block withName(String newName) {
        return new Block(id, newName, expression, inputs, outputs, flipped, foreignType, position);
    }

    public Block withExpression(String newExpression) {
        return new Block(id, name, newExpression, inputs, outputs, flipped, foreignType, position);
    }

    public Block withInputs(int newInputs) {
        return new Block(id, name, expression, newInputs, outputs, flipped, foreignType, position);
    }

    public Block withOutputs(int newOutputs) {
        return new Block(id, name, expression, inputs, newOutputs, flipped, foreignType, position);
    }

    @Override
    public Block withFlipped(boolean newFlipped) {
        return new Block(id, name, expression, inputs, outputs, newFlipped, foreignType, position);
    }

    public Block withForeignType(String newForeignType) {
        return new Block(id, name, expression, inputs, outputs, flipped, newForeignType, position);
    }

    @Override
    public Block withPosition(Optional<Point> newPosition) {
        return new Block(id, name, expression, inputs, outputs, flipped, foreignType, newPosition);
    }

    @Override
    public Block at(Point centre) {
        return withPosition(Optional.of(centre));
    }

    /** The text that gives the gain: the expression or, without one, the name. */
    public String gain() {
        return expression.isBlank() ? name : expression;
    }

    public boolean isForeign() {
        return !foreignType.isEmpty();
    }
}
