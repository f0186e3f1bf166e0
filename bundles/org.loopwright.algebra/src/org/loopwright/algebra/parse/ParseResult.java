package org.loopwright.algebra.parse;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Span;

/** An expression that was read, with what its author may have meant otherwise. */
public record ParseResult(Expression expression, List<Warning> warnings) {
    public ParseResult {
        warnings = List.copyOf(warnings);
    }

    /** A doubt about some characters of the text. The message leaves the place out. */
    public record Warning(String message, Span span) {}
}
