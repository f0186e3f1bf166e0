package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.parse.DeclaredNames;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.algebra.parse.ParseResult;
import org.loopwright.model.file.FileLimits;

/** A piece of an equation file that knows where it starts, so that a fault in it can name its line and column. */
record Excerpt(Source source, int start, String text) {
    Excerpt from(int index) {
        return part(index, text.length());
    }

    Excerpt part(int from, int to) {
        return new Excerpt(source, start + from, text.substring(from, to)).trimmed();
    }

    Excerpt trimmed() {
        String stripped = text.stripLeading();
        return new Excerpt(source, stripped.isEmpty() ? start : end() - stripped.length(), stripped.stripTrailing());
    }

    int end() {
        return start + text.length();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Splits at the matches of a pattern that lie outside all brackets, and drops the empty pieces. */
    List<Excerpt> split(Pattern separator) {
        List<Excerpt> pieces = new ArrayList<>();
        Matcher matcher = separator.matcher(text);
        int from = 0;
        int scanned = 0;
        int depth = 0;
        while (matcher.find()) {
            depth += openBrackets(scanned, matcher.start());
            scanned = matcher.start();
            if (depth <= 0) {
                pieces.add(part(from, matcher.start()));
                from = matcher.end();
                checkCount(pieces.size());
            }
        }
        pieces.add(from(from));
        pieces.removeIf(Excerpt::isEmpty);
        return pieces;
    }

    /** Refuses a number of statements, or of names in one, that is past the limit. */
    void checkCount(int count) {
        if (count > FileLimits.ITEMS) {
            throw fault(0, Limits.message("There are too many statements or names", FileLimits.ITEMS, ""));
        }
    }

    /** Returns how many more brackets open than close between two indexes. */
    int openBrackets(int from, int to) {
        int depth = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        }
        return depth;
    }

    /** Reads this as one name; {@code Y(s)} is the name Y. */
    String asName(String expected) {
        return Names.read(text).orElseThrow(() -> fault(0, expected));
    }

    /** Reads this as an expression and passes on the parser's doubts, each with its place. */
    Expression asExpression(DeclaredNames declared, Consumer<String> warnings) {
        try {
            ParseResult result = ExpressionParser.parse(text, declared);
            result.warnings()
                    .forEach(warning -> warnings.accept(message(warning.span().start(), warning.message())));
            return result.expression();
        } catch (ExpressionException e) {
            throw fault(e.offset(), e.getMessage());
        }
    }

    InputException fault(int index, String message) {
        return new InputException(message(index, message));
    }

    String message(int index, String message) {
        return source.place(start + Math.max(index, 0)) + ": " + message;
    }
}
