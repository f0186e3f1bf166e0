package org.loopwright.io.transfer;

import java.util.List;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/**
 * A row of a script's table of links. Each signal is the sum of the links that end in it.
 *
 * @param from the number of a signal for each input of the block; so too {@code to} for its outputs
 * @param gain a number, or the name of a block that has no delay
 */
record ScriptLink(
        List<Integer> from, List<Integer> to, boolean negative, Expression gain, Expression delay, String comment) {

    static ScriptLink wire(int from, int to, boolean negative) {
        return new ScriptLink(List.of(from), List.of(to), negative, Expressions.ONE, Expressions.ZERO, "");
    }

    /** Returns whether it only hands a signal on, with or without a change of sign. */
    boolean isWire() {
        return Expressions.isOne(gain) && !hasDelay() && comment.isEmpty();
    }

    boolean hasDelay() {
        return !Expressions.isZero(delay);
    }

    Expression signedGain() {
        return negative ? Expressions.negate(gain) : gain;
    }

    ScriptLink moved(UnaryOperator<Integer> source, UnaryOperator<Integer> target, boolean negated) {
        return new ScriptLink(
                from.stream().map(source).toList(),
                to.stream().map(target).toList(),
                negative != negated,
                gain,
                delay,
                comment);
    }
}
