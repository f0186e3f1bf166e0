package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.ParseResult.Warning;
import org.loopwright.algebra.parse.Token.Kind;

/** The parser's place in the text, with a look ahead, the open brackets and the warnings so far. */
final class Tokens {
    static final String STRAY_EQUALS =
            "Give only the right side of the equation, or a differential equation such as T*y' + y = u.";

    private static final int LONGEST_QUOTE = 60;

    private final String source;
    private final DeclaredNames declared;
    private final Lexer lexer;
    private final List<Token> ahead = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<ScientificNumber> scientific = new ArrayList<>();
    private final Map<Token, String> doubts = new LinkedHashMap<>();
    private Token previous = new Token(Kind.END, "", new Span(0, 0), false, false);
    private int depth;

    Tokens(String source) {
        this(source, DeclaredNames.NONE);
    }

    Tokens(String source, DeclaredNames declared) {
        this.source = source;
        this.declared = declared;
        lexer = new Lexer(source, declared);
        warnings.addAll(lexer.warnings());
    }

    /** Whether the model has a name of its own that is spelled so. */
    boolean isDeclared(String name) {
        DeclaredNames.Role role = declared.roleOf(name);
        return role != DeclaredNames.Role.UNDECLARED && role != DeclaredNames.Role.OWN;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance);
    }

    Token take() {
        peek();
        previous = ahead.remove(0);
        return previous;
    }

    boolean takeIf(Kind kind) {
        boolean found = peek().is(kind);
        if (found) {
            take();
        }
        return found;
    }

    Token previous() {
        return previous;
    }

    /** From the start of a span to the end of the last token taken. */
    Span since(Span start) {
        return start.to(previous.span());
    }

    /** Takes an opening bracket or a root sign, which {@link #close} or {@link #leave} ends. */
    Token open() {
        if (++depth > Limits.NESTING) {
            throw new ExpressionException(
                    Limits.message("The brackets are nested too deeply", Limits.NESTING, "levels"), peek().span());
        }
        return take();
    }

    void leave() {
        depth--;
    }

    void close(Token open) {
        String wanted = String.valueOf(")]}".charAt("([{".indexOf(open.text())));
        if (peek().is(Kind.END)) {
            throw new ExpressionException("This " + open.text() + " is never closed.", open.span());
        }
        if (peek().is(Kind.CLOSE) && !peek().is(wanted)) {
            throw new ExpressionException(
                    "The bracket " + open.text() + " must be closed by " + wanted + ", not by " + peek().text() + ".",
                    peek().span());
        }
        expect(Kind.CLOSE);
        leave();
    }

    /** Takes the token that must follow a whole operand. */
    void expect(Kind kind) {
        if (!takeIf(kind)) {
            String message =
                    switch (peek().kind()) {
                        case CLOSE -> "This " + peek().text() + " closes no bracket.";
                        case COMMA ->
                            "A comma belongs in a number, such as 0,5, or between the arguments of a function such as tf or feedback.";
                        case SEMICOLON -> "A semicolon belongs between the rows of a matrix.";
                        case EQUALS -> STRAY_EQUALS;
                        default -> "'" + quote(peek().span()) + "' cannot stand here.";
                    };
            throw new ExpressionException(message, peek().span());
        }
    }

    ExpressionException missingOperand() {
        if (previous.is(Kind.END) && peek().is(Kind.END)) {
            return new ExpressionException("The expression is empty.", peek().span());
        }
        return peek().is(Kind.END)
                ? new ExpressionException(
                        "Something is missing after '" + quote(previous.span()) + "'.", previous.span())
                : new ExpressionException("Something is missing before '" + quote(peek().span()) + "'.", peek().span());
    }

    ExpressionException twoReadings(Span span, String first, String second) {
        return new ExpressionException(quote(span) + " has two readings: write " + first + " or " + second + ".", span);
    }

    /** The text as typed, with the middle of a long one left out. */
    String quote(Span span) {
        String text = span.in(source);
        return text.length() <= LONGEST_QUOTE
                ? text
                : text.substring(0, LONGEST_QUOTE / 2) + "…" + text.substring(text.length() - LONGEST_QUOTE / 2);
    }

    void warn(String message, Span span) {
        warnings.add(new Warning(message, span));
    }

    /** Notes a warning that holds only if the model does not declare the name. */
    void doubt(Token name, String message) {
        doubts.put(name, message);
    }

    Map<Token, String> doubts() {
        return doubts;
    }

    /** The numbers with an exponent that have been read. */
    List<ScientificNumber> scientific() {
        return scientific;
    }

    List<Warning> warnings() {
        return warnings;
    }
}
