package org.loopwright.analysis.wording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;

/** Writes matrices and roots for people and for JSON. */
public final class MatrixTexts {

    /** A matrix with more entries is too large to read. */
    private static final int MOST_ENTRIES = 256;

    private MatrixTexts() {}

    /** Adds the equation "name = matrix" to a result. */
    public static void show(String caption, String name, ExactMatrix matrix, Result.Builder result) {
        show(caption, name, matrix, Spelling.CELLS, result);
    }

    /** The same for a matrix whose entries need more digits. */
    public static void show(String caption, String name, ExactMatrix matrix, Spelling spelling, Result.Builder result) {
        if (matrix.rows() * matrix.columns() > MOST_ENTRIES) {
            result.remark(name + " has " + matrix.rows() + " × " + matrix.columns() + " entries, too many to show.");
        } else if (matrix.rows() * matrix.columns() > 0) {
            result.formula(
                    caption,
                    equation(
                            Text.of(Expressions.symbol(name)),
                            entries(matrix, entry -> Text.of(spelling.withDecimals(spelling.of(entry, true))))));
        }
    }

    /** Returns a matrix as lists of rows, with numbers where there are no symbols. */
    public static List<List<Object>> json(ExactMatrix matrix) {
        return entries(matrix, Spelling::json);
    }

    /** Returns the roots of a polynomial as a list such as "-1, -2 ± 3j", with symbols too. */
    public static Text roots(RationalFunction polynomial, String variable) {
        if (polynomial.symbols().equals(Set.of(variable))) {
            return Text.plain(numericRoots(polynomial, variable).stream()
                    .filter(root -> root.im() >= 0)
                    .map(root -> RootTexts.of(root, Boundary.of(variable)))
                    .collect(Collectors.joining(", ")));
        }
        Map<RationalFunction, Integer> factors =
                new LinkedHashMap<>(Factorization.of(polynomial.numerator()).powers());
        factors.keySet().removeIf(factor -> !factor.dependsOn(variable));
        List<Text> roots = factors.entrySet().stream()
                .map(factor -> root(factor.getKey(), factor.getValue(), variable))
                .toList();
        return ValueTexts.list(roots);
    }

    /** Returns the distinct roots of a polynomial with no other symbol. */
    public static List<Root> numericRoots(RationalFunction polynomial, String variable) {
        return Polynomial.of(polynomial, variable).roots(Boundary.of(variable));
    }

    /** Returns the roots by multiplicity as pairs; null if the polynomial has symbols. */
    public static @Nullable List<double[]> rootsJson(RationalFunction polynomial, String variable) {
        return Set.of(variable).containsAll(polynomial.symbols())
                ? RootTexts.json(numericRoots(polynomial, variable))
                : null;
    }

    public static <T> List<List<T>> entries(ExactMatrix matrix, Function<RationalFunction, T> spelling) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(row -> matrix.row(row).stream().map(spelling).toList())
                .toList();
    }

    /** Returns an equation with a matrix on the right; as plain text it takes a line for each row. */
    public static Text equation(Text left, List<List<Text>> rows) {
        String indent = "\n" + " ".repeat(left.plain().length() + " = [".length());
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).plain().length())
                        .max()
                        .orElse(0))
                .toArray();
        String plain = rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> " "
                                        .repeat(widths[column]
                                                - row.get(column).plain().length())
                                + row.get(column).plain())
                        .collect(Collectors.joining(",  ")))
                .collect(Collectors.joining(";" + indent, "[", "]"));
        String latex = rows.stream()
                .map(row -> row.stream().map(Text::latex).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ ", "\\begin{bmatrix}", "\\end{bmatrix}"));
        return left.equalTo(Text.math(plain, latex));
    }

    private static Text root(RationalFunction factor, int multiplicity, String variable) {
        List<RationalFunction> coefficients = factor.coefficients(variable);
        Text root = coefficients.size() == 2
                ? Text.of(coefficients.get(0).divide(coefficients.get(1)).negate())
                : Text.math("the roots of " + factor.toText(), "\\text{the roots of }" + factor.toLatex());
        return ValueTexts.repeated(root, multiplicity);
    }
}
