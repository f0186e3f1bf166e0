package org.loopwright.algebra.parse;

import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionException;

/**
 * Reads the one expression syntax of the editor, files and options, in time linear in the text. What has two readings,
 * such as {@code 1/2s}, is refused with both shown. Faults are {@link ExpressionException}s, which carry their place.
 * A {@link DifferentialEquation} is read as its transfer function.
 */
public final class ExpressionParser {
    private ExpressionParser() {}

    public static ParseResult parse(String text) {
        return parse(text, Set.of());
    }

    /** Declared names (parameters, blocks, signals) draw no warning for looking like a product, as {@code Ts} does. */
    public static ParseResult parse(String text, Set<String> declared) {
        return parse(text, DeclaredNames.of(declared));
    }

    /** Reads a text in a model, whose names may give it a second reading: {@code 2E+3s} has one beside a parameter E. */
    public static ParseResult parse(String text, DeclaredNames declared) {
        if (DifferentialEquation.isEquation(text)) {
            EquationSides sides = EquationSides.read(text);
            DifferentialEquation equation = DifferentialEquation.of(sides);
            new NameWarnings(declared, sides.tokens()).check(equation);
            return new ParseResult(equation.transfer(), sides.tokens().warnings());
        }
        Tokens tokens = new Tokens(text);
        Expression expression = new Grammar(tokens).whole();
        new NameWarnings(declared, tokens).check(expression);
        return new ParseResult(expression, tokens.warnings());
    }

    /** Reads {@code [1 0; 0 1]} or {@code [[1, 0], [0, 1]]}; the outer brackets may be left out, as in {@code -1,-2}. */
    public static Expression.Matrix parseMatrix(String text) {
        Tokens tokens = new Tokens(text);
        return new MatrixGrammar(tokens, new Grammar(tokens)).whole();
    }

    /** The symbol that the text spells, if it is one and nothing more. */
    public static Optional<String> parseName(String text) {
        try {
            Expression expression = new Grammar(new Tokens(text)).whole();
            return expression instanceof Expression.Symbol symbol ? Optional.of(symbol.name()) : Optional.empty();
        } catch (ExpressionException notAName) {
            return Optional.empty();
        }
    }
}
