package org.loopwright.model.validation;

import java.util.List;

/**
 * One finding about a document.
 *
 * @param message ready for the user; it names the element
 * @param ids the elements and connections concerned, the most important first; empty for the document as a whole
 */
public record Problem(Severity severity, String message, List<String> ids) {

    /** An error makes results wrong or impossible; a warning points at something that is probably not meant. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem {
        ids = List.copyOf(ids);
    }

    public static Problem error(String message, String... ids) {
        return new Problem(Severity.ERROR, message, List.of(ids));
    }

    public static Problem warning(String message, String... ids) {
        return new Problem(Severity.WARNING, message, List.of(ids));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
