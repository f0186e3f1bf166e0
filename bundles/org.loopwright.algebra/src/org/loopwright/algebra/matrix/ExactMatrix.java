package org.loopwright.algebra.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.parse.ExpressionParser;

/** An immutable matrix of rational functions. It may have no rows or no columns, as a system with no states needs. */
public final class ExactMatrix {
    private final int rows;
    private final int columns;
    private final List<RationalFunction> entries;

    /** Gives the entry at a row and a column, both counted from 0. */
    @FunctionalInterface
    public interface Entries {
        RationalFunction at(int row, int column);
    }

    private ExactMatrix(int rows, int columns, List<RationalFunction> entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static ExactMatrix of(int rows, int columns, Entries source) {
        List<RationalFunction> entries = new ArrayList<>(rows * columns);
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            for (int column = 0; column < columns; column++) {
                entries.add(source.at(row, column));
            }
        }
        return new ExactMatrix(rows, columns, entries);
    }

    /** The value of a typed matrix; any other expression is a matrix of one entry. */
    public static ExactMatrix of(Expression typed, Function<Expression, RationalFunction> value) {
        List<List<Expression>> rows = typed instanceof Matrix matrix ? matrix.rows() : List.of(List.of(typed));
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        if (Math.max(rows.size(), columns) > Limits.MATRIX_SIZE) {
            throw Limits.exceeded("The matrix is too large", Limits.MATRIX_SIZE, "rows or columns");
        }
        return of(
                rows.size(), columns, (row, column) -> value.apply(rows.get(row).get(column)));
    }

    /** Reads a matrix such as {@code [0 1; -2 -3]}. */
    public static ExactMatrix parse(String text) {
        return of(ExpressionParser.parseMatrix(text), Expression::toRationalFunction);
    }

    public static ExactMatrix zero(int rows, int columns) {
        return of(rows, columns, (row, column) -> RationalFunction.ZERO);
    }

    public static ExactMatrix identity(int size) {
        return of(size, size, (row, column) -> row == column ? RationalFunction.ONE : RationalFunction.ZERO);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public RationalFunction get(int row, int column) {
        return entries.get(row * columns + Objects.checkIndex(column, columns));
    }

    public List<RationalFunction> row(int row) {
        return Collections.unmodifiableList(entries.subList(row * columns, (row + 1) * columns));
    }

    public boolean isZero() {
        return entries.stream().allMatch(RationalFunction::isZero);
    }

    /** The part of the given size whose first entry is at the given row and column. */
    public ExactMatrix block(int firstRow, int firstColumn, int height, int width) {
        return of(height, width, (row, column) -> get(firstRow + row, firstColumn + column));
    }

    /** This matrix with the other to its right. */
    public ExactMatrix beside(ExactMatrix other) {
        require(rows == other.rows, other);
        return of(
                rows,
                columns + other.columns,
                (row, column) -> column < columns ? get(row, column) : other.get(row, column - columns));
    }

    /** This matrix with the other below it. */
    public ExactMatrix above(ExactMatrix other) {
        return transpose().beside(other.transpose()).transpose();
    }

    public ExactMatrix transpose() {
        return of(columns, rows, (row, column) -> get(column, row));
    }

    public ExactMatrix map(UnaryOperator<RationalFunction> change) {
        return of(rows, columns, (row, column) -> change.apply(get(row, column)));
    }

    public ExactMatrix add(ExactMatrix other) {
        require(rows == other.rows && columns == other.columns, other);
        return of(rows, columns, (row, column) -> get(row, column).add(other.get(row, column)));
    }

    public ExactMatrix subtract(ExactMatrix other) {
        return add(other.map(RationalFunction::negate));
    }

    public ExactMatrix multiply(RationalFunction factor) {
        return map(factor::multiply);
    }

    public ExactMatrix multiply(ExactMatrix other) {
        require(columns == other.rows, other);
        return of(rows, other.columns, (row, column) -> {
            RationalFunction sum = RationalFunction.ZERO;
            for (int k = 0; k < columns; k++) {
                sum = sum.add(get(row, k).multiply(other.get(k, column)));
            }
            return sum;
        });
    }

    public RationalFunction determinant() {
        require(rows == columns, this);
        return new RowReduction(this, columns).determinant();
    }

    /** The rank; with symbols, that for all but exceptional values of them. */
    public int rank() {
        return pivotColumns().size();
    }

    /** The indexes of the columns that do not depend on those to their left. */
    public List<Integer> pivotColumns() {
        return new RowReduction(this, columns).pivotColumns();
    }

    /** A matrix whose columns are a basis of the vectors x for which this times x is zero. */
    public ExactMatrix nullSpace() {
        return new RowReduction(this, columns).nullSpace();
    }

    /** An X for which this times X is the right side, with free unknowns at zero; empty if there is none. */
    public Optional<ExactMatrix> solve(ExactMatrix rightSide) {
        return new RowReduction(beside(rightSide), columns).solution();
    }

    /**
     * The inverse of a square matrix.
     *
     * @throws InputException if the matrix is singular
     */
    public ExactMatrix inverse() {
        require(rows == columns, this);
        return solve(identity(rows)).orElseThrow(() -> new InputException("The matrix is singular."));
    }

    /** det(xI - A), where x is the variable. */
    public RationalFunction characteristicPolynomial(String variable) {
        require(rows == columns, this);
        return RationalFunction.polynomial(variable, Berkowitz.coefficients(this));
    }

    /**
     * The entries as doubles, row by row.
     *
     * @throws InputException if a symbol is left
     */
    public double[][] toDoubles() {
        double[][] values = new double[rows][];
        Arrays.setAll(
                values,
                row -> row(row).stream()
                        .mapToDouble(RationalFunction::doubleValue)
                        .toArray());
        return values;
    }

    public Expression toExpression() {
        List<List<Expression>> cells = new ArrayList<>();
        for (int row = 0; row < rows && columns > 0; row++) {
            cells.add(row(row).stream().map(RationalFunction::toExpression).toList());
        }
        return Expressions.matrix(cells);
    }

    @Override
    public String toString() {
        return toExpression().toExplicitText();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactMatrix that
                && rows == that.rows
                && columns == that.columns
                && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * entries.hashCode() + rows;
    }

    /** The size as people say it: 2×3. */
    String size() {
        return rows + "×" + columns;
    }

    private void require(boolean fits, ExactMatrix other) {
        if (!fits) {
            throw new InputException(
                    other == this
                            ? "A square matrix is needed, not one of size " + size() + "."
                            : "Matrices of sizes " + size() + " and " + other.size() + " do not fit together.");
        }
    }
}
