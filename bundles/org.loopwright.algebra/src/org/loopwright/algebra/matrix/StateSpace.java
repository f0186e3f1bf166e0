package org.loopwright.algebra.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;

/** The system x' = Ax + Bu, y = Cx + Du, with any number of states, inputs and outputs. */
public record StateSpace(ExactMatrix a, ExactMatrix b, ExactMatrix c, ExactMatrix d) {
    /** Matrices that do not fit together are refused with an {@link InputException}. */
    public StateSpace {
        require(a.rows() == a.columns(), "A must be square, but is " + a.size());
        require(b.rows() == a.rows(), "B needs one row for each state: A is " + a.size() + ", but B is " + b.size());
        require(
                c.columns() == a.rows(),
                "C needs one column for each state: A is " + a.size() + ", but C is " + c.size());
        require(
                d.rows() == c.rows() && d.columns() == b.columns(),
                "D must be " + c.rows() + "×" + b.columns() + ", but is " + d.size());
    }

    /** The system that an expression is, if it is a call of {@code ss} and nothing more. */
    public static Optional<StateSpace> of(Expression expression) {
        return expression.ungrouped() instanceof Call call && call.function().equals("ss")
                ? Optional.of(of(call, Expression::toRationalFunction))
                : Optional.empty();
    }

    /** The system of a call of {@code ss}. A D of 0 stands for zeros of the right size. */
    public static StateSpace of(Call call, Function<Expression, RationalFunction> value) {
        List<ExactMatrix> parts = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            parts.add(ExactMatrix.of(argument, value));
        }
        ExactMatrix a = parts.get(0);
        ExactMatrix b = parts.get(1);
        ExactMatrix c = parts.get(2);
        ExactMatrix d = parts.get(3);
        try {
            if (a.rows() + b.rows() + c.rows() == 0) {
                return new StateSpace(a, ExactMatrix.zero(0, d.columns()), ExactMatrix.zero(d.rows(), 0), d);
            }
            boolean noFeedthrough = d.rows() <= 1 && d.columns() <= 1 && d.isZero();
            return new StateSpace(a, b, c, noFeedthrough ? ExactMatrix.zero(c.rows(), b.columns()) : d);
        } catch (InputException misfit) {
            throw new ExpressionException(misfit.getMessage(), call.span());
        }
    }

    public int states() {
        return a.rows();
    }

    public int inputs() {
        return b.columns();
    }

    public int outputs() {
        return c.rows();
    }

    /** The system with each entry changed, as by a substitution. */
    public StateSpace map(UnaryOperator<RationalFunction> change) {
        return new StateSpace(a.map(change), b.map(change), c.map(change), d.map(change));
    }

    /**
     * C (xI - A)⁻¹ B + D, where x is the variable, with each entry in lowest terms. The numerators come from the Markov
     * parameters C Aᵏ B and the characteristic polynomial, so nothing is inverted.
     */
    public ExactMatrix transfer(String variable) {
        List<RationalFunction> characteristic = Berkowitz.coefficients(a);
        List<ExactMatrix> markov = new ArrayList<>();
        for (ExactMatrix reached = b; markov.size() < states(); reached = a.multiply(reached)) {
            markov.add(c.multiply(reached));
        }
        RationalFunction denominator = RationalFunction.polynomial(variable, characteristic);
        return d.add(ExactMatrix.of(outputs(), inputs(), (output, input) -> {
            List<RationalFunction> numerator = new ArrayList<>();
            for (int power = 0; power < states(); power++) {
                RationalFunction sum = RationalFunction.ZERO;
                for (int k = 0; power + k < states(); k++) {
                    sum = sum.add(characteristic
                            .get(power + k + 1)
                            .multiply(markov.get(k).get(output, input)));
                }
                numerator.add(sum);
            }
            return RationalFunction.polynomial(variable, numerator).divide(denominator);
        }));
    }

    /** The call {@code ss(A, B, C, D)}. */
    public Expression toExpression() {
        return Expressions.call("ss", a.toExpression(), b.toExpression(), c.toExpression(), d.toExpression());
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message + ".");
        }
    }
}
