package org.loopwright.io.foreign.xcos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.script.Variables;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;

/**
 * Makes use of the numbers that Xcos stored when it last evaluated a block. They give values to variables that the file
 * does not define, and stand in for those that hold whole polynomials or matrices.
 */
final class StoredValues {
    private static final int DIGITS = 13;
    private static final int MOST_STATES = 40;

    private StoredValues() {}

    /** Gives a value to the one unknown of an expression, if it follows by solving a linear equation. */
    static void recover(Expression written, double stored, Variables variables) {
        List<String> unknowns = variables.unknownIn(written);
        if (unknowns.size() == 1 && Double.isFinite(stored)) {
            solve(variables.evaluate(written, "s").subtract(RationalFunction.of(Rational.of(stored))), variables);
        }
    }

    private static void solve(RationalFunction zero, Variables variables) {
        RationalFunction equation = zero.numerator();
        List<String> unknowns = variables.unknownIn(equation.toExpression());
        if (unknowns.size() == 1
                && equation.isPolynomialIn(unknowns.get(0))
                && equation.numeratorDegree(unknowns.get(0)) == 1) {
            List<RationalFunction> coefficients = equation.coefficients(unknowns.get(0));
            RationalFunction value = coefficients.get(0).negate().divide(coefficients.get(1));
            if (value.isConstant() && Double.isFinite(value.doubleValue())) {
                variables.assign(unknowns.get(0), number(value.doubleValue()));
            }
        }
    }

    private static Expression number(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("its stored numbers are not finite");
        }
        return Expressions.number(value, DIGITS);
    }

    /** A block with a numerator and a denominator, stored as A, B, C and D in controllable form. */
    static Behaviour ratio(XcosBlock b, String variable) {
        Workspace workspace = b.workspace().withVariables(List.of(variable));
        Variables variables = workspace.variables();
        Expression above = XcosBlock.read(b.text(0), workspace).scalar();
        Expression below = XcosBlock.read(b.text(1), workspace).scalar();
        Expression written = Expressions.divide(above, below);
        int states = (int) Math.sqrt(b.stored().size()) - 1;
        if (variables.unknownIn(written).isEmpty()
                || states < 0
                || states > MOST_STATES
                || (states + 1) * (states + 1) != b.stored().size()) {
            return new Behaviour.Gain(written);
        }
        List<Double> stored = b.stored();
        List<Expression> denominator = new ArrayList<>(List.of(Expressions.ONE));
        double direct = stored.get(stored.size() - 1);
        List<Expression> numerator = new ArrayList<>(List.of(number(direct)));
        for (int power = states - 1; power >= 0; power--) {
            double coefficient = -stored.get(power * states + states - 1);
            double strictlyProper = stored.get(states * states + states + power);
            double sum = strictlyProper + direct * coefficient;
            denominator.add(number(coefficient));
            numerator.add(number(Math.abs(sum) < 1e-12 * Math.abs(strictlyProper) ? 0 : sum));
        }
        List<RationalFunction> top =
                variables.evaluate(above, variable).numerator().coefficients(variable);
        RationalFunction bottom = variables.evaluate(below, variable);
        int degree =
                states - (int) numerator.stream().takeWhile(Expressions::isZero).count();
        if (bottom.numeratorDegree(variable) < states || top.size() - 1 < degree) {
            return standIn(b, written, new Behaviour.Gain(Systems.ratio(numerator, denominator, variable)));
        }
        match(below, below, denominator, variable, variables);
        match(above, below, numerator, variable, variables);
        return new Behaviour.Gain(written);
    }

    /** Equates each coefficient with the stored one, which was divided by the leading coefficient of the denominator. */
    private static void match(
            Expression written, Expression denominator, List<Expression> stored, String variable, Variables variables) {
        for (int power = 0; power < stored.size(); power++) {
            List<RationalFunction> below =
                    variables.evaluate(denominator, variable).coefficients(variable);
            List<RationalFunction> coefficients =
                    variables.evaluate(written, variable).coefficients(variable);
            if (power < coefficients.size() && !below.isEmpty()) {
                solve(
                        coefficients
                                .get(power)
                                .subtract(below.get(below.size() - 1)
                                        .multiply(stored.get(stored.size() - 1 - power)
                                                .toRationalFunction())),
                        variables);
            }
        }
    }

    /** Matrices that the file only names are taken as stored, provided that there is one input and one output. */
    static Behaviour stateSpace(XcosBlock b) {
        List<ValueMatrix> matrices = IntStream.range(0, 4).mapToObj(b::grid).toList();
        List<Expression> named = matrices.stream()
                .filter(ValueMatrix::isScalar)
                .map(ValueMatrix::scalar)
                .filter(entry -> !b.workspace().variables().unknownIn(entry).isEmpty())
                .toList();
        int states =
                b.value("state").numbers().size() + b.value("dState").numbers().size();
        List<Double> stored = b.stored();
        if (named.isEmpty() || states == 1 && stored.size() == 4) {
            IntStream.range(0, named.isEmpty() ? 0 : 4).forEach(i -> b.grid(i, i));
            return new Behaviour.Coupled(Systems.stateSpace(matrices));
        } else if (stored.size() != (states + 1L) * (states + 1)) {
            return b.part()
                    .marked("the file does not hold its matrices "
                            + String.join(", ", b.texts().subList(0, 4)));
        }
        return standIn(
                b,
                Expressions.sum(named),
                new Behaviour.Coupled(Systems.stateSpace(List.of(
                        matrix(stored, 0, states, states), matrix(stored, states * states, states, 1),
                        matrix(stored, states * states + states, 1, states),
                                matrix(stored, stored.size() - 1, 1, 1)))));
    }

    static Behaviour gain(XcosBlock b) {
        ValueMatrix gain = b.stored().size() == 1 ? b.grid(0, 0) : b.grid(0);
        if (gain.isScalar()
                && b.stored().size() > 1
                && !b.workspace().variables().unknownIn(gain.scalar()).isEmpty()) {
            b.part().warn("the file does not hold the matrix " + gain.scalar().toText() + ", which stays a symbol.");
            return new Behaviour.Opaque(gain.scalar().toText(), Optional.of(gain.scalar()));
        }
        return Behaviours.matrix(gain);
    }

    private static ValueMatrix matrix(List<Double> stored, int first, int rows, int columns) {
        return ValueMatrix.of(rows, columns, (row, column) -> number(stored.get(first + column * rows + row)));
    }

    private static Behaviour standIn(XcosBlock b, Expression written, Behaviour behaviour) {
        b.part()
                .warn("the file does not define "
                        + String.join(", ", b.workspace().variables().unknownIn(written))
                        + ", so the block has the numbers that Xcos last stored for it.");
        return behaviour;
    }
}
