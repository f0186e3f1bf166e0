package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Matrix;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Grammar.Context;
import org.loopwright.algebra.parse.Token.Kind;

/** Reads lists and matrices as MATLAB writes them, {@code [0 1; -2 -3]}, or as Python does, {@code [[0, 1], [-2, -3]]}. */
final class MatrixGrammar {
    private final Tokens tokens;
    private final Grammar grammar;

    MatrixGrammar(Tokens tokens, Grammar grammar) {
        this.tokens = tokens;
        this.grammar = grammar;
    }

    /** An argument that may be a list. */
    Expression argument() {
        return tokens.peek().is("[") ? bracketed() : Lists.scaled(grammar.sum(Context.ARGUMENTS));
    }

    Matrix whole() {
        Span start = tokens.peek().span();
        Matrix matrix = tokens.peek().is("[") ? bracketed() : checked(rows(), start);
        tokens.expect(Kind.END);
        return matrix;
    }

    Matrix bracketed() {
        Token open = tokens.open();
        List<List<Expression>> rows = tokens.peek().is("[") ? nestedRows() : rows();
        tokens.close(open);
        Matrix matrix = checked(rows, open.span());
        return tokens.takeIf(Kind.PRIME) ? checked(transposed(rows), open.span()) : matrix;
    }

    private List<List<Expression>> nestedRows() {
        List<List<Expression>> rows = new ArrayList<>();
        boolean afterComma = false;
        while (tokens.peek().is("[")) {
            Matrix part = bracketed();
            rows.addAll(part.rows());
            boolean beforeComma = tokens.takeIf(Kind.COMMA);
            // Python's commas stack rows, but MATLAB's put matrices side by side.
            if ((afterComma || beforeComma) && part.rows().size() > 1) {
                throw new ExpressionException(
                        "Matrices cannot be joined side by side. Write the rows out, as in [1 3; 2 4].", part.span());
            }
            if (!beforeComma && !tokens.takeIf(Kind.SEMICOLON)) {
                break;
            }
            afterComma = beforeComma;
        }
        return rows;
    }

    private List<List<Expression>> rows() {
        List<List<Expression>> rows = new ArrayList<>();
        while (atEntry()) {
            rows.addAll(Lists.joined(row()));
            tokens.takeIf(Kind.SEMICOLON);
        }
        return rows;
    }

    /** A row with both spaces and commas between digits, such as [1 0,5], may hold a decimal comma. */
    private List<Expression> row() {
        List<Expression> row = new ArrayList<>();
        boolean spaced = false;
        ExpressionException doubt = null;
        boolean comma;
        do {
            row.add(grammar.sum(Context.ROW));
            if (doubt == null && NumberGrammar.atCommaBetweenDigits(tokens)) {
                String whole = tokens.previous().text();
                String fraction = tokens.peek(1).text();
                Span span = tokens.previous().span().to(tokens.peek(1).span());
                doubt = tokens.twoReadings(span, whole + "." + fraction, whole + ", " + fraction);
            }
            comma = tokens.takeIf(Kind.COMMA);
            spaced |= !comma && continuesRow();
        } while (comma ? atEntry() : continuesRow());
        if (spaced && doubt != null) {
            throw doubt;
        }
        return row;
    }

    private boolean continuesRow() {
        return atEntry() && !tokens.peek().afterLineBreak();
    }

    private boolean atEntry() {
        return tokens.peek().startsOperand() || tokens.peek().isSign();
    }

    private Matrix checked(List<List<Expression>> rows, Span start) {
        for (List<Expression> row : rows) {
            if (row.size() != rows.get(0).size()) {
                throw new ExpressionException(
                        "The rows differ in length: the first has "
                                + rows.get(0).size() + ", this one " + row.size() + ".",
                        row.get(0).span().to(row.get(row.size() - 1).span()));
            }
        }
        return new Matrix(rows, tokens.since(start));
    }

    private static List<List<Expression>> transposed(List<List<Expression>> rows) {
        List<List<Expression>> columns = new ArrayList<>();
        for (int i = 0; !rows.isEmpty() && i < rows.get(0).size(); i++) {
            int column = i;
            columns.add(rows.stream().map(row -> row.get(column)).toList());
        }
        return columns;
    }
}
