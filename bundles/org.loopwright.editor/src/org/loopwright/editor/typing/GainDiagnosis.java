package org.loopwright.editor.typing;

import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.editor.edits.TypedGain;

/**
 * What is wrong or doubtful in a typed gain.
 *
 * @param start the index of the first character concerned, in the whole text
 */
public record GainDiagnosis(boolean error, String message, int start, int end) {
    /** @param declared the document's own names, which draw no warning */
    public static Optional<GainDiagnosis> of(String text, Set<String> declared) {
        TypedGain typed = TypedGain.parse(text);
        if (typed.expression().isEmpty()) {
            return Optional.empty();
        }
        try {
            return ExpressionParser.parse(typed.expression(), declared).warnings().stream()
                    .findFirst()
                    .map(warning -> at(false, warning.message(), warning.span(), typed));
        } catch (ExpressionException e) {
            return Optional.of(at(true, e.getMessage(), e.span(), typed));
        } catch (InputException e) {
            return Optional.of(at(true, e.getMessage(), Span.NONE, typed));
        }
    }

    /** A fault at the very end, such as a missing bracket, marks the last character. */
    private static GainDiagnosis at(boolean error, String message, Span span, TypedGain typed) {
        int length = typed.expression().length();
        int start = Math.max(0, Math.min(span.start(), length - 1));
        int end = span.start() < 0 ? length : Math.max(start + 1, Math.min(span.end(), length));
        return new GainDiagnosis(error, message, typed.offset() + start, typed.offset() + end);
    }
}
