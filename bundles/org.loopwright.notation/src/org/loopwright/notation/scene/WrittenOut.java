package org.loopwright.notation.scene;

import static org.loopwright.algebra.Expressions.divide;
import static org.loopwright.algebra.Expressions.multiply;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;

/** Writes {@code tf}, {@code pid}, {@code feedback} and their like out as the fractions that they stand for, cancelling nothing. */
final class WrittenOut {

    private WrittenOut() {}

    /** Every call within an expression is written out, save those that are not well formed. */
    static Expression of(Expression expression, String variableName) {
        Expression inner = expression.withChildren(expression.children().stream()
                .map(child -> of(child, variableName))
                .toList());
        if (!(inner instanceof Expression.Call call)
                || !call.arguments().stream().allMatch(WrittenOut::isList)) {
            return inner;
        }
        List<Expression> arguments = call.arguments();
        return switch (call.function()) {
            case "feedback" -> feedback(arguments);
            case "series" -> Expressions.product(arguments);
            case "parallel" -> Expressions.sum(arguments);
            default ->
                model(
                        call,
                        Functions.sampleTimeOf(call)
                                .map(time -> Expressions.isZero(time) ? "s" : "z")
                                .orElse(variableName));
        };
    }

    /** G over 1 + G H, with G kept whole above the bar. */
    private static Expression feedback(List<Expression> arguments) {
        Expression loop = Expressions.product(arguments);
        Expression difference =
                Expressions.add(Expressions.ONE, arguments.size() < 3 ? loop : Expressions.negate(loop));
        return new Expression.Product(
                List.of(
                        new Expression.Factor(false, new Expression.Group(arguments.get(0), Span.NONE)),
                        new Expression.Factor(true, difference)),
                Span.NONE);
    }

    private static Expression model(Expression.Call call, String variableName) {
        Expression variable = Expressions.symbol(variableName);
        List<List<Expression>> lists =
                call.arguments().stream().map(WrittenOut::list).toList();
        if (call.function().equals("tf") && lists.stream().noneMatch(List::isEmpty)) {
            return divide(polynomial(lists.get(0), variable), polynomial(lists.get(1), variable));
        }
        if (call.function().equals("zpk") && lists.get(2).size() == 1) {
            return divide(
                    multiply(lists.get(2).get(0), factors(lists.get(0), variable)), factors(lists.get(1), variable));
        }
        return call.function().equals("pid") ? pid(call.arguments()) : call;
    }

    private static Expression polynomial(List<Expression> coefficients, Expression variable) {
        int degree = coefficients.size() - 1;
        return Expressions.sum(IntStream.rangeClosed(0, degree)
                .filter(i -> !Expressions.isZero(coefficients.get(i)))
                .mapToObj(i -> multiply(coefficients.get(i), Expressions.power(variable, degree - i)))
                .toList());
    }

    private static Expression factors(List<Expression> roots, Expression variable) {
        List<Expression> factors = new ArrayList<>();
        factors.add(Expressions.power(
                variable, (int) roots.stream().filter(Expressions::isZero).count()));
        roots.stream()
                .filter(root -> !Expressions.isZero(root))
                .forEach(root -> factors.add(Expressions.subtract(variable, root)));
        return Expressions.product(factors);
    }

    private static Expression pid(List<Expression> arguments) {
        List<Expression> gains = new ArrayList<>(arguments);
        while (gains.size() < 4) {
            gains.add(Expressions.ZERO);
        }
        Expression s = Expressions.symbol("s");
        Expression filter = Expressions.isZero(gains.get(3))
                ? Expressions.ONE
                : Expressions.add(multiply(gains.get(3), s), Expressions.ONE);
        List<Expression> terms =
                List.of(gains.get(0), divide(gains.get(1), s), divide(multiply(gains.get(2), s), filter));
        return Expressions.sum(IntStream.range(0, terms.size())
                .filter(i -> !Expressions.isZero(gains.get(i)))
                .mapToObj(terms::get)
                .toList());
    }

    private static boolean isList(Expression argument) {
        return !(argument instanceof Expression.Matrix matrix)
                || matrix.rows().size() <= 1
                || matrix.rows().get(0).size() == 1;
    }

    private static List<Expression> list(Expression argument) {
        return argument instanceof Expression.Matrix ? argument.children() : List.of(argument);
    }
}
