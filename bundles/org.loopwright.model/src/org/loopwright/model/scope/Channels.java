package org.loopwright.model.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.snapshot.Block;

/**
 * The inputs and outputs of a state-space expression, {@code ss(A,B,C,D)}. A matrix gain is {@code ss([],[],[],D)}.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class Channels {

    private Channels() {}

    /** How many input ports a block with this expression has. */
    public static int inputs(Expression expression) {
        return matrices(expression)
                .map(m -> Math.max(columns(m.get(1)), columns(m.get(3))))
                .orElse(1);
    }

    /** How many output ports a block with this expression has. */
    public static int outputs(Expression expression) {
        return matrices(expression)
                .map(m -> Math.max(m.get(2).size(), m.get(3).size()))
                .orElse(1);
    }

    /** The model from one input to one output. */
    static Expression pick(Expression expression, Block block, int output, int input) {
        int inputs = inputs(expression);
        int outputs = outputs(expression);
        if (inputs != block.inputs() || outputs != block.outputs()) {
            throw new InputException("The expression has " + size(inputs, outputs) + ", but the block has "
                    + size(block.inputs(), block.outputs()) + ".");
        }
        if (inputs == 1 && outputs == 1) {
            return expression;
        }
        List<List<List<Expression>>> m = matrices(expression).orElseThrow();
        List<List<Expression>> d = m.get(3);
        boolean zero = d.isEmpty()
                || d.size() == 1
                        && columns(d) == 1
                        && Expressions.isZero(d.get(0).get(0));
        boolean stateless = m.get(0).isEmpty();
        if (!zero && (d.size() != outputs || columns(d) != inputs)
                || !stateless && (columns(m.get(1)) != inputs || m.get(2).size() != outputs)) {
            throw new InputException("In ss(A,B,C,D), D needs as many rows as C and as many columns as B.");
        }
        Expression direct = zero ? Expressions.ZERO : d.get(output).get(input);
        if (stateless) {
            return direct;
        }
        List<Expression> arguments = new ArrayList<>(List.of(
                Expressions.matrix(m.get(0)),
                Expressions.matrix(
                        m.get(1).stream().map(row -> List.of(row.get(input))).toList()),
                Expressions.matrix(List.of(m.get(2).get(output))),
                direct));
        Functions.sampleTimeOf(expression.ungrouped()).ifPresent(arguments::add);
        return Expressions.call("ss", arguments.toArray(Expression[]::new));
    }

    private static String size(int inputs, int outputs) {
        return inputs
                + (inputs == 1 ? " input and " : " inputs and ")
                + outputs
                + (outputs == 1 ? " output" : " outputs");
    }

    private static Optional<List<List<List<Expression>>>> matrices(Expression expression) {
        if (expression.ungrouped() instanceof Call call
                && call.function().equals("ss")
                && call.arguments().size() >= 4) {
            return Optional.of(call.arguments().stream().map(Channels::rows).toList());
        }
        return Optional.empty();
    }

    private static List<List<Expression>> rows(Expression argument) {
        return argument.ungrouped() instanceof Matrix matrix ? matrix.rows() : List.of(List.of(argument));
    }

    private static int columns(List<List<Expression>> rows) {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }
}
