package org.loopwright.reduction.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

/**
 * The shape of a document's flat graph, with no gain evaluated. Parts that are unfinished are left out as long as no
 * output depends on them.
 *
 * @param broken the named signals that were left out, each with the reason
 * @noreference Public only for Loopwright's own use.
 */
public record Network(List<Signal> signals, List<Link> links, Map<String, List<Problem>> broken) {

    /** @throws ModelException if an output depends on something that is missing or wrong */
    public static Network of(Document document, Detail detail) {
        return of(document, detail, Scope.of(document), List.of());
    }

    static Network of(Document document, Detail detail, Scope scope, List<Problem> gainFaults) {
        Draft draft = Flattener.flatten(document);
        List<Problem> faults = new ArrayList<>(Validator.structure(document));
        faults.removeIf(problem -> !problem.isError());
        faults.addAll(gainFaults);
        Map<String, List<Problem>> broken = new Faults(draft, faults).removeAffected();
        new Naming(draft).placeNames(detail);
        List<String> outputs = document.diagram().elements(Output.class).stream()
                .map(output -> output.name().strip())
                .toList();
        return new Contraction(draft, detail).contract(scope, outputs, broken);
    }
}
