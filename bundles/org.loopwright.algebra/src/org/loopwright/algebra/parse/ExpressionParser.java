package org.loopwright.algebra.parse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;

/**
 * Reads the one expression syntax of the editor, files and options, in time linear in the text. What has two readings,
 * such as {@code 1/2s}, is refused with both shown. Faults are {@link ExpressionException}s, which carry their place.
 * A {@link DifferentialEquation} is read as its transfer function.
 */
public final class ExpressionParser {
    private static final Pattern BEFORE_BRACKET = Pattern.compile("(?<![A-Za-z_])[A-Za-z]\\w++(?=\\s*+\\()");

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
            EquationSides sides = EquationSides.read(text, declared);
            DifferentialEquation equation = DifferentialEquation.of(sides);
            new NameWarnings(declared, sides.tokens()).check(equation);
            return new ParseResult(equation.transfer(), sides.tokens().warnings());
        }
        Tokens tokens = new Tokens(text, declared);
        Expression expression = new Grammar(tokens).whole();
        new NameWarnings(declared, tokens).check(expression);
        return new ParseResult(expression, tokens.warnings());
    }

    /** Whether a text is read as LaTeX. */
    public static boolean isLatex(String text) {
        return Latex.isLatex(text);
    }

    /** Whether a model's names can change what a text is read as, and not only the warnings. */
    public static boolean dependsOnNames(String text) {
        return Latex.isLatex(text)
                || text.indexOf('(') > 0
                        && BEFORE_BRACKET
                                .matcher(text)
                                .results()
                                .anyMatch(name -> CallGrammar.yieldsToModel(name.group()));
    }

    /** Reads an expression, or an equation such as {@code s^2 + K = 0} or {@code p(s) = s^2 + K}, as what is to be zero. */
    public static ParseResult parseCharacteristic(String text, DeclaredNames declared) {
        Tokens tokens = new Tokens(text, declared);
        if (tokens.peek().is(Token.Kind.NAME)
                && tokens.peek(1).is("(")
                && (tokens.peek(2).is("s") || tokens.peek(2).is("z"))
                && tokens.peek(3).is(")")
                && tokens.peek(4).is("=")) {
            while (!tokens.takeIf(Token.Kind.EQUALS)) {
                tokens.take();
            }
        }
        Grammar grammar = new Grammar(tokens);
        Expression left = grammar.sum(Grammar.Context.SINGLE);
        Expression difference = tokens.takeIf(Token.Kind.EQUALS)
                ? Expressions.subtract(left, grammar.sum(Grammar.Context.SINGLE))
                : left;
        if (tokens.peek().is(Token.Kind.EQUALS)) {
            throw new ExpressionException(
                    "An equation has only one '='.", tokens.peek().span());
        }
        tokens.expect(Token.Kind.END);
        new NameWarnings(declared, tokens).check(difference);
        return new ParseResult(difference, tokens.warnings());
    }

    /** Reads {@code [1 0; 0 1]} or {@code [[1, 0], [0, 1]]}; the outer brackets may be left out, as in {@code -1,-2}. */
    public static Expression.Matrix parseMatrix(String text) {
        Tokens tokens = new Tokens(text);
        return new MatrixGrammar(tokens, new Grammar(tokens)).whole();
    }

    /** The symbol that the text spells, if it is one and nothing more. */
    public static Optional<String> parseName(String text) {
        try {
            Expression expression = new Grammar(new Tokens(text, name -> DeclaredNames.Role.OTHER)).whole();
            return expression instanceof Expression.Symbol symbol ? Optional.of(symbol.name()) : Optional.empty();
        } catch (ExpressionException notAName) {
            return Optional.empty();
        }
    }
}
