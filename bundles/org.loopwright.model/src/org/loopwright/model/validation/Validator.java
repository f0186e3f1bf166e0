package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Finds what is missing or wrong in a document, in time proportional to its size plus that of evaluating each gain once. */
public final class Validator {

    private Validator() {}

    /** All problems, errors first. */
    public static List<Problem> validate(Document document) {
        List<Problem> problems = new ArrayList<>(structure(document));
        Scope scope = Scope.of(document);
        for (Constraint constraint : Constraint.values()) {
            if (!Constraint.OF_PAGES.contains(constraint)) {
                problems.addAll(constraint.check(document, document.diagram(), () -> scope));
            }
        }
        problems.sort(Comparator.comparing(Problem::severity));
        return problems;
    }

    /**
     * Refuses a diagram in which s and z meet in one gain, or with no sample time or no sampler between them.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static void requireOneTimeBase(Document document) {

        List<Problem> errors =
                Constraint.HAS_ONE_TIME_BASE.check(document, document.diagram(), () -> Scope.of(document)).stream()
                        .filter(Problem::isError)
                        .toList();
        if (!errors.isEmpty()) {
            throw new ModelException(errors);
        }
    }

    /** The problems with connections and the names of signals; no expression is read. */
    public static List<Problem> structure(Document document) {
        List<Problem> problems = new ArrayList<>();
        for (Diagram diagram : document.diagrams()) {
            Constraint.OF_PAGES.forEach(
                    each -> problems.addAll(each.check(document, diagram, () -> Scope.of(document))));
        }
        return problems;
    }
}
