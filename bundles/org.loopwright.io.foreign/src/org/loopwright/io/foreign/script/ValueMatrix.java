package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;

/** A matrix of expressions, row by row. Every value of MATLAB and Scilab that Loopwright reads is one. */
public record ValueMatrix(int rows, int columns, List<Expression> entries) {
    static final ValueMatrix EMPTY = new ValueMatrix(0, 0, List.of());

    public ValueMatrix {
        entries = List.copyOf(entries);
    }

    public static ValueMatrix of(Expression scalar) {
        return new ValueMatrix(1, 1, List.of(scalar));
    }

    public static ValueMatrix row(List<Expression> entries) {
        return entries.isEmpty() ? EMPTY : new ValueMatrix(1, entries.size(), entries);
    }

    /** The matrix with the entries that a function gives for each row and column, counted from 0. */
    public static ValueMatrix of(int rows, int columns, BiFunction<Integer, Integer, Expression> entry) {
        checkSize(rows, columns);
        List<Expression> entries = new ArrayList<>();
        for (int i = 0; i < rows * columns; i++) {
            entries.add(entry.apply(i / columns, i % columns));
        }
        return entries.isEmpty() ? EMPTY : new ValueMatrix(rows, columns, entries);
    }

    /** Stacks matrices of one width; empty ones are skipped. */
    static ValueMatrix stacked(List<ValueMatrix> parts) {
        List<ValueMatrix> filled =
                parts.stream().filter(part -> !part.entries.isEmpty()).toList();
        if (filled.isEmpty()) {
            return EMPTY;
        }
        int columns = filled.get(0).columns;
        if (filled.stream().anyMatch(part -> part.columns != columns)) {
            throw new InputException("the parts of a matrix do not fit together");
        }
        long rows = filled.stream().mapToLong(ValueMatrix::rows).sum();
        checkSize(rows, columns);
        return new ValueMatrix(
                (int) rows,
                columns,
                filled.stream().flatMap(part -> part.entries.stream()).toList());
    }

    static ValueMatrix joined(List<ValueMatrix> parts) {
        return stacked(parts.stream().map(ValueMatrix::transposed).toList()).transposed();
    }

    private static void checkSize(long rows, long columns) {
        int limit = Limits.MATRIX_SIZE;
        if (rows < 0 || columns < 0 || Math.max(rows, columns) > limit) {
            throw new InputException("a matrix can have at most " + limit + " rows and columns");
        }
    }

    public Expression get(int row, int column) {
        return entries.get(row * columns + column);
    }

    public List<Expression> row(int row) {
        return entries.subList(row * columns, (row + 1) * columns);
    }

    public boolean isScalar() {
        return entries.size() == 1;
    }

    public Expression scalar() {
        if (!isScalar()) {
            throw new InputException("one number is needed, not " + rows + "×" + columns);
        }
        return entries.get(0);
    }

    public List<Expression> vector() {
        if (rows > 1 && columns > 1) {
            throw new InputException("a vector is needed, not " + rows + "×" + columns);
        }
        return entries;
    }

    public ValueMatrix transposed() {
        return rows == 1 || columns == 1
                ? new ValueMatrix(columns, rows, entries)
                : of(columns, rows, (i, j) -> get(j, i));
    }

    public ValueMatrix map(UnaryOperator<Expression> change) {
        return new ValueMatrix(rows, columns, entries.stream().map(change).toList());
    }

    /** Combines entry by entry; a scalar goes with every entry of the other. */
    public ValueMatrix each(ValueMatrix other, BinaryOperator<Expression> operation) {
        if (other.isScalar()) {
            return map(entry -> operation.apply(entry, other.scalar()));
        } else if (isScalar()) {
            return other.map(entry -> operation.apply(scalar(), entry));
        } else if (rows != other.rows || columns != other.columns) {
            throw new InputException("two matrices differ in size");
        }
        return of(rows, columns, (i, j) -> operation.apply(get(i, j), other.get(i, j)));
    }

    ValueMatrix times(ValueMatrix other) {
        if (isScalar() || other.isScalar()) {
            return each(other, Expressions::multiply);
        } else if (columns != other.rows) {
            throw new InputException("two matrices cannot be multiplied");
        }
        return of(
                rows,
                other.columns,
                (i, j) -> Expressions.sum(IntStream.range(0, columns)
                        .mapToObj(k -> Expressions.multiply(get(i, k), other.get(k, j)))
                        .toList()));
    }

    /** As an argument of {@code ss}. */
    public Expression toExpression() {
        return isScalar()
                ? scalar()
                : Expressions.matrix(
                        IntStream.range(0, rows).mapToObj(this::row).toList());
    }
}
