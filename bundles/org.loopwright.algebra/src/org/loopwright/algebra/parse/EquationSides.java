package org.loopwright.algebra.parse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.Grammar.Context;
import org.loopwright.algebra.parse.LinearForm.LinearTerm;
import org.loopwright.algebra.parse.Token.Kind;

/** An equation as it was typed, with the nodes that are marked as signals. */
record EquationSides(Tokens tokens, Expression left, Expression right, Map<Expression, SignalMention> marked) {
    /** Each name may be tried as the input, so the work grows with the square of the length. */
    private static final int LONGEST = 5_000;

    /** Reads two sides, of which at least one marks a signal. */
    static EquationSides read(String text, DeclaredNames declared) {
        Tokens tokens = new Tokens(text, declared);
        SignalGrammar signals = new SignalGrammar(tokens);
        Grammar grammar = new Grammar(tokens, signals);
        Expression left = grammar.sum(Context.SINGLE);
        Span equals = tokens.peek().span();
        tokens.expect(Kind.EQUALS);
        if (text.length() > LONGEST) {
            throw new ExpressionException(Limits.message("The equation is too long", LONGEST, "characters"), equals);
        }
        Expression right = grammar.sum(Context.SINGLE);
        if (tokens.peek().is(Kind.EQUALS)) {
            throw new ExpressionException(
                    "An equation has only one '='.", tokens.peek().span());
        }
        tokens.expect(Kind.END);
        if (signals.found().isEmpty()) {
            throw new ExpressionException(Tokens.STRAY_EQUALS, equals);
        }
        return new EquationSides(tokens, left, right, signals.found());
    }

    /** The names that bear a mark somewhere, in the order of the text. */
    Set<String> markedNames() {
        Set<String> names = new LinkedHashSet<>();
        marked.values().forEach(signal -> names.add(signal.name()));
        return names;
    }

    /** The highest derivative of a signal. */
    int order(String name) {
        return marked.values().stream()
                .filter(signal -> signal.name().equals(name))
                .mapToInt(SignalMention::order)
                .max()
                .orElse(0);
    }

    List<LinearTerm> parts(Expression side, Set<String> signals) {
        return new LinearForm(tokens, marked, signals).of(side);
    }

    /** The parts of both sides, each with the sign that it has on its own side. */
    List<LinearTerm> parts(Set<String> signals) {
        return Stream.concat(parts(left, signals).stream(), parts(right, signals).stream())
                .toList();
    }

    Span span() {
        return left.span().to(right.span());
    }
}
