package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Literal;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.Span;

/** Writes out the lists that {@code conv}, {@code eye}, {@code zeros}, {@code ones} and {@code diag} stand for. */
final class Lists {
    static final Set<String> FUNCTIONS = Set.of("conv", "eye", "zeros", "ones", "diag");

    /** Nested calls of conv repeat their entries, so a short text could stand for a vast one. */
    private static final int MOST_NODES = 100_000;

    private Lists() {}

    static Matrix call(String function, List<Expression> arguments, Span span) {
        if (function.equals("conv")) {
            require(arguments.size() == 2, "conv takes two lists, as in conv([1 1], [1 3]).", span);
            return convolution(entries(arguments.get(0)), entries(arguments.get(1)), span);
        }
        if (function.equals("diag")) {
            require(arguments.size() == 1, "diag takes one list, as in diag([1 10]).", span);
            List<Expression> diagonal = entries(arguments.get(0));
            int size = size(Expressions.number(diagonal.size()), span);
            return matrix(size, size, (i, j) -> i.equals(j) ? diagonal.get(i) : Expressions.ZERO, span);
        }
        require(arguments.size() <= 2, function + " takes the numbers of rows and columns.", span);
        return matrix(
                size(arguments.get(0), span),
                size(arguments.get(arguments.size() - 1), span),
                (i, j) -> function.equals("ones") || function.equals("eye") && i.equals(j)
                        ? Expressions.ONE
                        : Expressions.ZERO,
                span);
    }

    /** Takes a sign and factors into a list, as in {@code -2*eye(2)}. Anything else comes back as it is. */
    static Expression scaled(Expression typed) {
        Expression.Term term = Expressions.unsigned(typed);
        List<Factor> factors = term.value() instanceof Expression.Product product
                ? product.factors()
                : List.of(new Factor(false, term.value()));
        List<Factor> lists =
                factors.stream().filter(each -> each.value() instanceof Matrix).toList();
        if (lists.size() != 1 || lists.get(0).divides()) {
            return typed;
        }
        Expression list = lists.get(0).value();
        Expression scale = Expressions.quotient(
                factors.stream().filter(each -> each.value() != list).toList());
        Expression signed = term.negative() ? Expressions.negate(scale) : scale;
        return list.withChildren(list.children().stream()
                .map(entry -> Expressions.multiply(signed, entry))
                .toList());
    }

    /** The rows that a row stands for, whose entries may be matrices side by side. */
    static List<List<Expression>> joined(List<Expression> row) {
        List<List<Expression>> rows = new ArrayList<>();
        for (Expression entry : row) {
            List<List<Expression>> part =
                    scaled(entry) instanceof Matrix matrix ? matrix.rows() : List.of(List.of(entry));
            if (rows.isEmpty()) {
                part.forEach(each -> rows.add(new ArrayList<>()));
            }
            require(part.size() == rows.size(), "Matrices side by side need the same number of rows.", entry.span());
            IntStream.range(0, part.size()).forEach(i -> rows.get(i).addAll(part.get(i)));
        }
        return rows;
    }

    private static Matrix convolution(List<Expression> first, List<Expression> second, Span span) {
        require(
                nodes(first) * second.size() + nodes(second) * first.size() <= MOST_NODES,
                Limits.message("The result of conv is too long", MOST_NODES, "terms"),
                span);
        return matrix(
                1,
                first.size() + second.size() - 1,
                (row, power) -> sum(
                        IntStream.rangeClosed(Math.max(0, power - second.size() + 1), Math.min(power, first.size() - 1))
                                .mapToObj(i -> Expressions.multiply(first.get(i), second.get(power - i)))
                                .toList()),
                span);
    }

    private static Expression sum(List<Expression> terms) {
        Expression sum = Expressions.sum(terms);
        boolean numbers = sum.nodes().stream()
                .allMatch(node -> node instanceof Literal
                        || node instanceof Expression.Sum
                        || node instanceof Expression.Product);
        return numbers ? Expressions.number(sum.toRationalFunction().toRational()) : sum;
    }

    private static long nodes(List<Expression> entries) {
        return entries.stream().mapToLong(entry -> entry.nodes().size()).sum();
    }

    private static List<Expression> entries(Expression list) {
        if (list instanceof Matrix matrix) {
            require(
                    matrix.rows().size() == 1
                            || !matrix.rows().isEmpty() && matrix.rows().get(0).size() == 1,
                    "A list of one row is needed here.",
                    list.span());
            return matrix.children();
        }
        return List.of(list);
    }

    private static int size(Expression typed, Span span) {
        if (typed instanceof Literal size
                && size.value().isInteger()
                && size.value().signum() > 0
                && size.value().compareTo(Rational.of(Limits.MATRIX_SIZE)) <= 0) {
            return size.value().numerator().intValue();
        }
        throw new ExpressionException(
                "The size of a matrix is a whole number from 1 to " + Limits.MATRIX_SIZE + ".", span);
    }

    private static Matrix matrix(int rows, int columns, BiFunction<Integer, Integer, Expression> entry, Span span) {
        return new Matrix(
                IntStream.range(0, rows)
                        .mapToObj(i -> IntStream.range(0, columns)
                                .mapToObj(j -> entry.apply(i, j))
                                .toList())
                        .toList(),
                span);
    }

    private static void require(boolean holds, String message, Span span) {
        if (!holds) {
            throw new ExpressionException(message, span);
        }
    }
}
